package value

// Base returns the base of a subrange, and any other type itself.
func (t *Type) Base() *Type {
	if t.isSubrange() {
		return t.Elem.Base()
	}
	return t
}

// IsInteger reports whether t is an integer, a bit string other than BOOL, or a bare integer.
func (t *Type) IsInteger() bool {
	return t.Kind == Signed || t.Kind == Unsigned || t.Kind == Bits || t.Kind == AnyInt
}

// IsUntyped reports whether t is the type of a bare number.
func (t *Type) IsUntyped() bool { return t.Kind == AnyInt || t.Kind == AnyReal }

// IsScalar reports whether a value of type t is known and has no parts.
func (t *Type) IsScalar() bool {
	switch t.Kind {
	case Unknown, Array, Struct, Instance, Reference:
		return false
	}
	return true
}

func (t *Type) isSubrange() bool { return t.IsInteger() && t.Range != nil && t.Elem != nil }
func (t *Type) isReal() bool     { return t.Kind == Float || t.Kind == AnyReal }
func (t *Type) isNumber() bool   { return t.IsInteger() || t.isReal() }
func (t *Type) isString() bool   { return t.Kind == String || t.Kind == WString }

func (t *Type) isTime() bool {
	return t.Kind == Duration || t.Kind == Date || t.Kind == TimeOfDay || t.Kind == DateTime
}

func (t *Type) isElementary() bool {
	return t.Kind == Bool || t.isNumber() || t.isTime() || t.isString()
}

// IsSigned reports whether the Bits of a value are read as an int64.
func (t *Type) IsSigned() bool {
	t = t.Carrier()
	return t.Kind == Signed || t.Kind == AnyInt || t.isTime()
}

// Carrier returns the elementary type that stores an enum or subrange, and any other type itself.
func (t *Type) Carrier() *Type {
	switch {
	case t.Kind != Enum:
		return t.Base()
	case t.Elem == nil:
		return INT
	}
	return t.Elem.Base()
}
