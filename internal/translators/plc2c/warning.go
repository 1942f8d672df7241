package plc2c

import (
	"cmp"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/value"
)

// A program has every right to a condition that is always true, or never. A compiler that can see this complains,
// so such a condition goes through a function.

// mayWarn reports whether a compiler could see that a comparison always gives one result.
func mayWarn(a *expr, operator string, b *expr) bool {
	ordering := operator != "==" && operator != "!="
	if a.constant != nil {
		return b.constant != nil || mayWarn(b, mirror.Replace(operator), a)
	}
	switch {
	case a.narrowed == nil || a.t.Kind == value.Bool && ordering:
		return true
	case b.constant == nil:
		return b.narrowed == nil || alike(a, b)
	case isPointer(a.t):
		return false
	}
	least, most := limits(a.narrowed)
	n := b.constant.Int()
	negative := n < 0 && carrierOf(b.t).Signed
	return negative && n < least || !negative && uint64(n) > most ||
		n == least && (operator == "<" || operator == ">=") || uint64(n) == most && (operator == ">" || operator == "<=")
}

// alike reports whether two expressions may read the same. It does not look far.
func alike(a, b *expr) bool {
	budget := maxSize
	var same func(a, b *expr) bool
	same = func(a, b *expr) bool {
		budget--
		return budget < 0 || a.form == b.form && a.local == b.local && slices.EqualFunc(a.args, b.args, same)
	}
	return same(a, b)
}

var mirror = strings.NewReplacer("<", ">", ">", "<")

// A test compares an integer with a constant.
type test struct {
	subject  *expr
	operator string
	bound    int64
}

func testOf(a *expr, operator string, b *expr) []test {
	switch {
	case !isWhole(a.t):
	case b.constant != nil:
		return []test{{a, operator, b.constant.Int()}}
	case a.constant != nil:
		return []test{{b, mirror.Replace(operator), a.constant.Int()}}
	}
	return nil
}

func (t test) passes(n int64) bool {
	order := cmp.Compare(n, t.bound)
	return order < 0 && strings.ContainsAny(t.operator, "<!") || order > 0 && strings.ContainsAny(t.operator, ">!") ||
		order == 0 && t.operator != "!=" && strings.Contains(t.operator, "=")
}

func inverted(tests []test) []test {
	tests = slices.Clone(tests)
	for i := range tests {
		tests[i].operator = comparisons[tests[i].operator].inverse
	}
	return tests
}

// testsUnder lists the tests that e adds to a chain of && or of ||.
func (e *expr) testsUnder(operator string) []test {
	if e.joint != "" && e.joint != operator {
		return nil
	}
	return e.tests
}

// mayClash reports whether two tests of one integer decide a && b, or a || b, whatever its value.
func mayClash(a *expr, operator string, b *expr) bool {
	for _, x := range a.testsUnder(operator) {
		for _, y := range b.testsUnder(operator) {
			open := func(n int64) bool { return x.passes(n) == (operator == "&&") && y.passes(n) == x.passes(n) }
			if alike(x.subject, y.subject) && !slices.ContainsFunc([]int64{x.bound - 1, x.bound, x.bound + 1, y.bound - 1, y.bound, y.bound + 1}, open) {
				return true
			}
		}
	}
	return false
}
