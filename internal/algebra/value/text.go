package value

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// textOf returns as many of the characters as the string type t holds.
func textOf(t *Type, chars []rune) Value {
	return Value{Type: t, Text: string(chars[:min(len(chars), t.Width)])}
}

// split cuts chars after n of them, or at the nearer end.
func split(chars []rune, n int64) (head, tail []rune) {
	n = max(0, min(n, int64(len(chars))))
	return chars[:n], chars[n:]
}

// span cuts v around the l characters that start at position p, counted from 1.
func span(v, l, p Value) (before, inside, after []rune) {
	before, rest := split([]rune(v.Text), p.saturated()-1)
	inside, after = split(rest, l.saturated())
	return before, inside, after
}

// edit completes a function that returns a string. A negative length or position gives an empty one.
func edit(d Dialect, op *Op, f func(args []Value) []rune) {
	op.Eval = total(func(args []Value) Value { return Value{Type: op.Result, Text: string(f(args))} })
	if slices.ContainsFunc(op.Params, (*Type).IsSigned) {
		op.zeroUnless(d, func(args []Value) bool {
			return !slices.ContainsFunc(args, func(v Value) bool { return v.saturated() < 0 })
		})
	}
}

// grow is edit for a function whose result can be longer than its operands, up to a limit.
func grow(d Dialect, op *Op, t *Type, f func(args []Value) []rune) {
	limit := 126
	if d == Codesys {
		limit = 255
	}
	op.Result = StringOf(t.Kind, max(limit, t.Width))
	op.keyLimit()
	edit(d, op, func(args []Value) []rune {
		head, _ := split(f(args), int64(op.Result.Width))
		return head
	})
}

func defineLen(_ Dialect, op *Op, _ *Type) {
	op.Eval = unary(func(v Value) Value { return IntOf(INT, int64(utf8.RuneCountInString(v.Text))) })
}

func defineLeft(d Dialect, op *Op, _ *Type) {
	edit(d, op, func(args []Value) []rune {
		head, _ := split([]rune(args[0].Text), args[1].saturated())
		return head
	})
}

func defineRight(d Dialect, op *Op, _ *Type) {
	edit(d, op, func(args []Value) []rune {
		chars := []rune(args[0].Text)
		_, tail := split(chars, int64(len(chars))-args[1].saturated())
		return tail
	})
}

func defineMid(d Dialect, op *Op, _ *Type) {
	edit(d, op, func(args []Value) []rune {
		_, inside, _ := span(args[0], args[1], args[2])
		return inside
	})
}

func defineDelete(d Dialect, op *Op, _ *Type) {
	edit(d, op, func(args []Value) []rune {
		before, _, after := span(args[0], args[1], args[2])
		return slices.Concat(before, after)
	})
}

func defineConcat(d Dialect, op *Op, t *Type) {
	grow(d, op, t, func(args []Value) []rune {
		return []rune(join(args, "", func(v Value) string { return v.Text }))
	})
}

func defineInsert(d Dialect, op *Op, t *Type) {
	grow(d, op, t, func(args []Value) []rune {
		head, tail := split([]rune(args[0].Text), args[2].saturated())
		return slices.Concat(head, []rune(args[1].Text), tail)
	})
}

func defineReplace(d Dialect, op *Op, t *Type) {
	grow(d, op, t, func(args []Value) []rune {
		before, _, after := span(args[0], args[2], args[3])
		replacement := []rune(args[1].Text)
		if d == OpenPLC {
			// matiec puts in no more characters than L.
			replacement, _ = split(replacement, args[2].saturated())
		}
		return slices.Concat(before, replacement, after)
	})
}

func defineFind(d Dialect, op *Op, _ *Type) {
	index := strings.Index
	if d == OpenPLC {
		index = matiecIndex
	}
	op.Eval = leftFold(func(text, pattern Value) Value {
		at := index(text.Text, pattern.Text)
		if at < 0 || pattern.Text == "" {
			return IntOf(INT, 0)
		}
		return IntOf(INT, int64(utf8.RuneCountInString(text.Text[:at])+1))
	})
}

// matiecIndex never goes back after a partial match, so it misses 'ab' in 'aab'.
func matiecIndex(text, pattern string) int {
	matched := 0
	for i := 0; i < len(text) && pattern != ""; i++ {
		if text[i] != pattern[matched] {
			matched = 0
		} else if matched++; matched == len(pattern) {
			return i + 1 - matched
		}
	}
	return -1
}
