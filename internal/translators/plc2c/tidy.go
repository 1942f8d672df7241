package plc2c

import (
	"math"
	"slices"
)

// maxSize is the most operands and operators in one expression of C.
const maxSize = 40

// tidy marks the statements of a function that are live, and the values that need a variable.
// It reports whether the function does more than compute its result.
func tidy(body []*stmt, results ...*expr) (effects bool) {
	all := number(nil, body, nil, nil)
	for _, s := range all {
		if s.kind == store && s.target.owner != nil {
			s.target.owner.stores = append(s.target.owner.stores, s)
		}
	}
	for _, s := range all {
		// A loop counts, since it may never end.
		acts := s.kind == guard || s.kind == loop || s.kind == store && s.target.owner == nil || s.kind == bind && s.value.writes != nil
		if effects = effects || acts; acts || s.kind == leave {
			s.keep()
		}
	}
	for _, e := range results {
		e.use()
	}
	all = slices.DeleteFunc(all, func(s *stmt) bool { return !s.live })
	for _, s := range all {
		s.recordWrite()
	}
	for _, s := range all {
		if s.kind == bind {
			s.value.weigh()
		}
	}
	for _, s := range slices.Backward(all) {
		s.settle()
	}
	return effects
}

// number appends the statements to all, and gives each its index there as its position.
func number(all, list []*stmt, parent, innermost *stmt) []*stmt {
	for _, s := range list {
		s.at, s.parent, s.loop = len(all), parent, innermost
		all = append(all, s)
		inner := innermost
		if s.kind == loop {
			inner = s
		}
		for _, arm := range s.arms {
			all = number(all, arm, s, inner)
		}
		s.end = len(all)
	}
	return all
}

// keep makes a statement live, with all that it depends on.
func (s *stmt) keep() {
	if s == nil || s.live {
		return
	}
	s.live = true
	s.parent.keep()
	operands := s.operands()
	if s.kind == bind {
		operands = s.value.args
	}
	for _, e := range operands {
		e.use()
	}
}

func (e *expr) use() {
	e.uses++
	e.binding.keep()
	if l := e.local; l != nil && !l.live {
		l.live = true
		for _, s := range l.stores {
			s.keep()
		}
	}
}

func (s *stmt) recordWrite() {
	written := s.target.region
	if s.kind == bind {
		written = s.value.writes
	}
	if written == nil {
		return
	}
	written.own = append(written.own, s.at)
	for r := written; r != nil; r = r.parent {
		r.within = append(r.within, s.at)
	}
}

// nextWrite is the position of the first write to any of r after a position.
func (r *region) nextWrite(at int) int {
	first := math.MaxInt
	consider := func(positions []int) {
		if i, _ := slices.BinarySearch(positions, at+1); i < len(positions) {
			first = min(first, positions[i])
		}
	}
	if r != nil {
		consider(r.within)
	}
	for ; r != nil; r = r.parent {
		consider(r.own)
	}
	return first
}

// weigh finds how long a value lasts, and how large it is with its operands written into it.
func (e *expr) weigh() {
	e.expires, e.size = e.reads.nextWrite(e.binding.at), 1
	for _, arg := range e.args {
		if arg.binding != nil && arg.expires < e.binding.at {
			arg.named = true
		}
		if arg.binding == nil || arg.named {
			e.size++
			continue
		}
		e.expires, e.size, e.cheap = min(e.expires, arg.expires), e.size+arg.size, e.cheap && arg.cheap
	}
	e.named = e.writes != nil || e.boxed || e.uses > 1 && !e.cheap || e.size > maxSize
}

// settle names a value that would not last until its uses, and tells the operands when they are needed.
func (s *stmt) settle() {
	operands, when := s.operands(), s.at
	if e := s.value; s.kind == bind {
		if operands, e.named = e.args, e.named || e.last > e.expires; !e.named {
			when = e.last
		}
	}
	for _, e := range operands {
		if e.binding == nil {
			continue
		}
		e.last = max(e.last, when)
		for l := s.loop; l != nil && l.at > e.binding.at; l = l.loop {
			e.last = max(e.last, l.end)
		}
	}
}
