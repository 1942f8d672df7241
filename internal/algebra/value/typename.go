package value

import (
	"fmt"
	"strconv"
	"strings"
)

// String spells t as a declaration would.
func (t *Type) String() string {
	switch {
	case t.isSubrange():
		return t.Base().Name + "(" + t.Range.text() + ")"
	case t.isString():
		return t.Name + "[" + strconv.Itoa(t.Width) + "]"
	case t.Kind == Array:
		return "ARRAY[" + t.Range.text() + "] OF " + t.Elem.String()
	case t.Kind == Pointer:
		return "POINTER TO " + t.Elem.String()
	case t.Kind == Reference:
		return "REFERENCE TO " + t.Elem.String()
	case t.Name != "":
		return t.Name
	case t.Kind == Enum:
		return "(" + join(t.Names, ", ", func(e Enumerator) string { return e.Name }) + ")"
	case t.Kind == Unknown:
		return "an unknown type"
	}
	return "STRUCT " + join(t.Fields, "", func(f Field) string { return f.Name + " : " + f.Type.String() + "; " }) + "END_STRUCT"
}

// Key is equal for two types of one project only if they are the same type.
// A declared type goes by its name alone, which ends any recursion through pointers.
func (t *Type) Key() string {
	switch t.Kind {
	case Unknown:
		return "unknown " + strings.ToUpper(t.Name)
	case Array:
		return "array[" + t.Range.text() + "] " + t.Elem.Key()
	case Pointer:
		return "pointer " + t.Elem.Key()
	case Reference:
		return "reference " + t.Elem.Key()
	case Enum:
		if t.Name != "" {
			return "enum " + strings.ToUpper(t.Name)
		}
		return "enum(" + join(t.Names, ",", Enumerator.key) + ")" + t.Carrier().Name
	case Struct:
		if t.Name != "" {
			return "struct " + strings.ToUpper(t.Name)
		}
		return "struct(" + join(t.Fields, ",", Field.key) + ")"
	case Instance:
		return "instance " + strings.ToUpper(t.Name)
	}
	return t.String()
}

// Same reports whether a and b are the same type.
func Same(a, b *Type) bool {
	return a == b || a != nil && b != nil && a.Kind == b.Kind && a.Key() == b.Key()
}

// looseKey is Key without a string's length, which neither a value nor a function depends on.
func (t *Type) looseKey() string {
	if t.isString() {
		return t.Name
	}
	return t.Key()
}

func (e Enumerator) key() string { return fmt.Sprintf("%s=%d", strings.ToUpper(e.Name), e.Number) }
func (f Field) key() string      { return strings.ToUpper(f.Name) + ":" + f.Type.Key() }

func (r *Range) text() string {
	if r.Open {
		return "*"
	}
	return fmt.Sprintf("%d..%d", r.Low, r.High)
}

func join[T *Type | Value | Field | Enumerator](items []T, separator string, text func(T) string) string {
	parts := make([]string, len(items))
	for i, item := range items {
		parts[i] = text(item)
	}
	return strings.Join(parts, separator)
}
