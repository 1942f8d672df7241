package plc2c

import "github.com/plcert/plcert/internal/algebra/value"

// A rank says how tightly an expression binds.
type rank int

const (
	primary rank = iota
	unary
	binary
)

// The holes of a form, by the loosest rank that needs no brackets there.
const (
	primaryHole = '#'
	unaryHole   = '$'
	anyHole     = '@'
)

// An expr is a value, computed once, where its statement stands. A string is a struct plc_text, which looks at characters
// kept elsewhere.
type expr struct {
	t *value.Type
	// form is C, with a hole for each of args.
	form string
	args []*expr
	rank rank
	// operator is that of a binary expression, and inverse the form of its negation, if it has a plain one.
	operator, inverse string
	// A leaf is a constant, or the name of a local. It has no statement.
	constant *value.Value
	local    *local
	// reads and writes are the memory that it touches. Only a call writes.
	reads, writes *region
	// cheap ones may be written out more than once.
	cheap bool
	// boxed says that the form gives the struct of a string.
	boxed bool
	// narrowed is the type whose range holds the value, if a compiler can see that and nothing more. It is nil if a
	// compiler may see more.
	narrowed *value.Type
	// labels, if there are some, are the constants for which selector makes this condition true.
	selector *expr
	labels   []*expr
	// tests are those that joint, which is && or ||, makes this condition of. A lone test has no joint.
	tests []test
	joint string
	// states is the enum that names its values, if it is the number of a jump graph's state.
	states *value.Type
	hint   string

	binding *stmt
	// uses counts the live expressions and statements that mention it. last is the latest position at which they are
	// evaluated, and expires that of the first write which could change it.
	uses, last, expires, size int
	// named ones get a C variable.
	named bool
	name  string
}

// A local is a variable or parameter of a C function.
type local struct {
	hint, ctype string
	// dimension makes it an array of char, for the result of an operation on strings.
	dimension int
	leaf      *expr
	region    *region
	// fixed says that hint is its name.
	fixed bool
	// forwards says that a load may give the value stored last, which is known while the loop knownIn is the innermost.
	forwards, addressed bool
	known               *expr
	knownIn             *stmt
	stores              []*stmt
	live                bool
	name                string
}

// A region is some memory, inside its parent. An array is not divided by index.
type region struct {
	parent *region
	fields map[int]*region
	// shared regions may be any memory that has an address, and so their parts are not told apart.
	shared bool
	// own lists the positions of the writes to all of it, and within those to it or to a part.
	own, within []int
}

func (r *region) field(slot int) *region {
	if r.shared {
		return r
	}
	if r.fields == nil {
		r.fields = map[int]*region{}
	}
	if r.fields[slot] == nil {
		r.fields[slot] = &region{parent: r}
	}
	return r.fields[slot]
}

// A place is an lvalue or, if it is indirect, a pointer to one.
type place struct {
	t        *value.Type
	form     string
	args     []*expr
	indirect bool
	region   *region
	// owner is the local that it is part of, and whole says that it is all of that.
	owner *local
	whole bool
	// exact says that an instance there is not of a derived type.
	exact bool
	// brief says that it certainly ends with some call, and borrowed that it may.
	brief, borrowed bool
	// idle places are always zero, and have no storage.
	idle bool
	// states is as for an expr.
	states *value.Type
}

type stmtKind int

const (
	// bind computes value.
	bind stmtKind = iota
	// store puts value in target, which it may also declare. A declaration without a value zeroes.
	store
	// guard ends the scan if value holds. text is the fault, or empty if a callee has recorded one.
	guard
	// branch runs arms[i] if conds[i] holds, and otherwise the last arm.
	branch
	// block and loop run arms[0], until a leave that has them as its scope.
	block
	loop
	leave
	// remark is the comment text. An empty one is a blank line.
	remark
)

type stmt struct {
	kind     stmtKind
	value    *expr
	target   place
	declares bool
	text     string
	trailing bool
	conds    []*expr
	arms     [][]*stmt
	// selector makes a branch a switch.
	selector *expr
	scope    *stmt
	// left says that some leave has this scope, and counted that a loop ends each round with a step.
	left, counted bool

	parent, loop *stmt
	at, end      int
	live         bool
	label        string
}

// operands lists the expressions that the statement itself evaluates.
func (s *stmt) operands() []*expr {
	switch {
	case s.selector != nil:
		return []*expr{s.selector}
	case s.kind == branch:
		return s.conds
	case s.value == nil:
		return s.target.args
	}
	return append([]*expr{s.value}, s.target.args...)
}
