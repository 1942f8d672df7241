package metagraph

// A Law is one of the nine equations of the thesis's section 6.4.1.6, by its number there.
type Law int

// The laws. 1 is an identity, C and D are any drawings, and l is a single label.
const (
	Unit          Law = iota + 1 // 1; C = C = C; 1
	Regroup                      // C; (D; E) = (C; D); E
	Widen                        // 1 | 1 = 1
	RegroupAcross                // C | (D | E) = (C | D) | E
	Interchange                  // (C | D); (E | F) = (C; E) | (D; F)
	Superpose                    // loop(C | 1) = loop(C) | 1
	TightenAbove                 // loop((1l | D); C) = D; loop(C)
	TightenBelow                 // loop(C; (1l | D)) = loop(C); D
	Slide                        // loop(C; (D | 1)) = loop((D | 1); C)
)

// Apply rewrites a well-typed expression that is the law's left side to its right side, if that is well typed too.
// Otherwise it returns nil.
func (l Law) Apply(e Expr) Expr {
	switch e := e.(type) {
	case Sequence:
		return l.onSequence(e)
	case Tensor:
		left, straight := e.Left.(Identity)
		if right, ok := e.Right.(Identity); ok && straight && l == Widen {
			return Identity{left.Type + right.Type}
		} else if right, ok := e.Right.(Tensor); ok && l == RegroupAcross {
			return Tensor{Tensor{e.Left, right.Left}, right.Right}
		}
	case Loop:
		if t, ok := e.Body.(Tensor); ok && l == Superpose && isIdentity(t.Right) && t.Left.Sources() != "" && t.Left.Sinks() != "" {
			return Tensor{Loop{t.Left}, t.Right}
		} else if s, ok := e.Body.(Sequence); ok {
			return l.onLoop(s)
		}
	}
	return nil
}

func (l Law) onSequence(s Sequence) Expr {
	upper, upperIsTensor := s.Upper.(Tensor)
	lower, lowerIsTensor := s.Lower.(Tensor)
	rest, lowerIsSequence := s.Lower.(Sequence)
	switch {
	case l == Unit && isIdentity(s.Upper):
		return s.Lower
	case l == Unit && isIdentity(s.Lower):
		return s.Upper
	case l == Regroup && lowerIsSequence:
		return Sequence{Sequence{s.Upper, rest.Upper}, rest.Lower}
	case l == Interchange && upperIsTensor && lowerIsTensor && upper.Left.Sinks() == lower.Left.Sources():
		return Tensor{Sequence{upper.Left, lower.Left}, Sequence{upper.Right, lower.Right}}
	}
	return nil
}

func (l Law) onLoop(body Sequence) Expr {
	upper, _ := body.Upper.(Tensor)
	lower, _ := body.Lower.(Tensor)
	switch {
	case l == TightenAbove && isLink(upper.Left):
		return Sequence{upper.Right, Loop{body.Lower}}
	case l == TightenBelow && isLink(lower.Left):
		return Sequence{Loop{body.Upper}, lower.Right}
	case l == Slide && isIdentity(lower.Right) && len(lower.Left.Sources()) == 1 && len(lower.Left.Sinks()) == 1:
		return Loop{Sequence{Tensor{lower.Left, Identity{body.Sources().rest()}}, body.Upper}}
	}
	return nil
}

func isIdentity(e Expr) bool {
	_, ok := e.(Identity)
	return ok
}

func isLink(e Expr) bool { return isIdentity(e) && len(e.Sources()) == 1 }

// Tidy rewrites an expression by the laws, so that columns run as far down as they can and loops hold no more than they must.
func Tidy(e Expr) Expr {
	switch e := e.(type) {
	case Sequence:
		return settle(Sequence{Tidy(e.Upper), Tidy(e.Lower)})
	case Tensor:
		return settle(Tensor{Tidy(e.Left), Tidy(e.Right)})
	case Loop:
		return settle(Loop{Tidy(e.Body)})
	}
	return e
}

// settle tidies an expression whose parts are tidy.
func settle(e Expr) Expr {
	for _, law := range []Law{Unit, Widen, Interchange, Superpose, TightenAbove, TightenBelow, Regroup, RegroupAcross} {
		switch result := law.Apply(e).(type) {
		case nil:
		case Sequence:
			return settle(Sequence{settle(result.Upper), settle(result.Lower)})
		case Tensor:
			return settle(Tensor{settle(result.Left), settle(result.Right)})
		default:
			return result
		}
	}
	// Sequences are grouped to the left, so the last two rows meet only if the law of grouping is used backwards.
	if s, ok := e.(Sequence); ok {
		if upper, ok := s.Upper.(Sequence); ok {
			if last := (Sequence{upper.Lower, s.Lower}); Interchange.Apply(last) != nil {
				return settle(Sequence{upper.Upper, settle(last)})
			}
		}
	}
	return e
}
