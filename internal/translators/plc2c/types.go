package plc2c

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

// A carrier is the C type of a scalar, as the templates in support/ see it.
type carrier struct {
	C, Suffix    string
	Bits         int
	Signed, Real bool
	iec          *value.Type
}

var carriers = map[string]carrier{"text": {C: "struct plc_text", Suffix: "text"}, "pointer": {C: "const void *", Suffix: "pointer"}}

func init() {
	for _, c := range []carrier{
		{"bool", "bool", 1, false, false, value.BOOL}, {"float", "f32", 32, false, true, value.REAL}, {"double", "f64", 64, false, true, value.LREAL},
		{"int8_t", "i8", 8, true, false, value.SINT}, {"uint8_t", "u8", 8, false, false, value.USINT},
		{"int16_t", "i16", 16, true, false, value.INT}, {"uint16_t", "u16", 16, false, false, value.UINT},
		{"int32_t", "i32", 32, true, false, value.DINT}, {"uint32_t", "u32", 32, false, false, value.UDINT},
		{"int64_t", "i64", 64, true, false, value.LINT}, {"uint64_t", "u64", 64, false, false, value.ULINT},
	} {
		carriers[c.Suffix] = c
	}
}

var (
	signedSuffixes   = map[int]string{8: "i8", 16: "i16", 32: "i32", 64: "i64"}
	unsignedSuffixes = map[int]string{1: "bool", 8: "u8", 16: "u16", 32: "u32", 64: "u64"}
	realSuffixes     = map[int]string{32: "f32", 64: "f64"}
)

func carrierOf(t *value.Type) carrier {
	switch {
	case t.Kind == value.Enum:
		return carrierOf(cmp.Or(t.Elem, value.INT))
	case isString(t):
		return carriers["text"]
	case isPointer(t):
		return carriers["pointer"]
	case isReal(t):
		return carriers[realSuffixes[t.Width]]
	case t.Kind == value.Signed || t.Kind == value.AnyInt || isTime(t):
		return carriers[signedSuffixes[t.Width]]
	}
	return carriers[unsignedSuffixes[t.Width]]
}

func isString(t *value.Type) bool { return t.Kind == value.String || t.Kind == value.WString }
func isReal(t *value.Type) bool   { return t.Kind == value.Float || t.Kind == value.AnyReal }

func isTime(t *value.Type) bool {
	return t.Kind == value.Duration || t.Kind == value.Date || t.Kind == value.TimeOfDay || t.Kind == value.DateTime
}

// isWhole reports whether C keeps the type as an integer.
func isWhole(t *value.Type) bool {
	return t.IsInteger() || isTime(t) || t.Kind == value.Enum || t.Kind == value.Bool
}

func isCompound(t *value.Type) bool {
	return t.Kind == value.Array || t.Kind == value.Struct || t.Kind == value.Instance
}

// A shape is a struct of C: that of a string, an array, a struct or an instance.
type shape struct {
	t   *value.Type
	tag string
	// members has the name of each field, by slot. It is empty for one that is inherited, or has no storage.
	members []string
	// base is the first member of a derived instance. kinded ones start with the number of their actual type.
	base   *shape
	kinded bool
}

// types gives the types of a file their names.
type types struct {
	*translation
	// room is the least number of characters that a string has room for.
	room   int
	shapes map[string]*shape
	byType map[*value.Type]*shape
	order  []*shape
	// enums has the name of each value of an enum, and enumOrder the enums as they were met.
	enums     map[string][]string
	enumOrder []*value.Type
	sizes     map[*value.Type]int64
}

func newTypes(t *translation, room int) *types {
	return &types{
		translation: t, room: room, shapes: map[string]*shape{}, byType: map[*value.Type]*shape{}, enums: map[string][]string{}, sizes: map[*value.Type]int64{},
	}
}

// maxBytes bounds the size of a type.
const maxBytes = 1 << 28

// obstacle says why a type has no storage in C, or is empty.
func (ts *types) obstacle(t *value.Type) string {
	switch {
	case t.Kind == value.Unknown && t.Name == "":
		return "a value whose type is not defined"
	case t.Kind == value.Unknown:
		return "the type " + t.Name + ", which is not defined"
	case t.Kind == value.Array && t.Range.Open:
		return "an array whose bounds are not known"
	case t.Kind == value.Array && ts.obstacle(t.Elem) != "":
		return ts.obstacle(t.Elem)
	case ts.size(t) > maxBytes:
		return fmt.Sprintf("a variable of more than %d bytes", maxBytes)
	}
	return ""
}

// size is about the bytes that a type takes, up to just past maxBytes.
func (ts *types) size(t *value.Type) int64 {
	switch {
	case isString(t):
		return int64(t.Width)*utf8.UTFMax + 8
	case !isCompound(t):
		return int64(max(1, t.Width/8))
	case ts.sizes[t] == 0:
		size := int64(1)
		if t.Kind == value.Array {
			size += length(t) * ts.size(t.Elem)
		}
		for _, field := range t.Fields {
			size += ts.size(field.Type)
		}
		ts.sizes[t] = min(size, maxBytes+1)
	}
	return ts.sizes[t]
}

func length(array *value.Type) int64 { return array.Range.High - array.Range.Low + 1 }

func (ts *types) roomIn(t *value.Type) int {
	ts.widest = max(ts.widest, t.Width)
	return max(ts.room, t.Width)
}

func (ts *types) isInterface(t *value.Type) bool {
	return t.Kind == value.Instance && ts.program.Instances[t].Kind == plc.Interface
}

// spell is the type in C.
func (ts *types) spell(t *value.Type) string {
	switch {
	case ts.obstacle(t) != "" || ts.isInterface(t):
		return "void"
	case isPointer(t):
		return declarator(ts.spell(t.Elem), "*")
	case isCompound(t) || isString(t):
		return "struct " + ts.shape(t).tag
	case t.Kind == value.Enum:
		ts.enumerators(t)
	}
	return carrierOf(t).C
}

func declarator(ctype, name string) string {
	if strings.HasSuffix(ctype, "*") {
		return ctype + name
	}
	return ctype + " " + name
}

func (ts *types) fieldsOf(t *value.Type) []*typed.Var {
	if pou := ts.program.Instances[t]; pou != nil {
		return pou.Fields
	}
	return ts.program.Structs[t]
}

func (ts *types) shape(t *value.Type) *shape {
	if ts.byType[t] != nil {
		return ts.byType[t]
	}
	key := t.Key()
	switch {
	case isString(t):
		key = fmt.Sprintf("plc_string%d", ts.roomIn(t))
	case t.Kind == value.Array:
		elem := strings.NewReplacer("struct plc_", "", "struct ", "", " *", "_pointer", "*", "_pointer").Replace(ts.spell(t.Elem))
		key = fmt.Sprintf("plc_array%d_%s", length(t), elem)
		if !isCompound(t.Elem) && !isString(t.Elem) && !isPointer(t.Elem) {
			key = fmt.Sprintf("plc_array%d_%s", length(t), carrierOf(t.Elem).Suffix)
		}
	}
	name := key
	if t.Kind == value.Array {
		key = fmt.Sprint(length(t), " ", ts.spell(t.Elem))
	}
	s := ts.shapes[key]
	if s == nil {
		s = &shape{t: t}
		ts.shapes[key], ts.order = s, append(ts.order, s)
		if t.Kind == value.Struct || t.Kind == value.Instance {
			s.tag = ts.tags.name(cmp.Or(t.Name, "anonymous"))
			ts.layOut(s)
		} else {
			s.tag = ts.tags.own(name)
		}
	}
	ts.byType[t] = s
	return s
}

func (ts *types) layOut(s *shape) {
	names, inherited := newMemberNamer(), 0
	if pou := ts.program.Instances[s.t]; pou != nil && len(pou.Bases) > 0 && pou.Kind != plc.Interface {
		s.base, s.kinded, inherited = ts.shape(pou.Bases[0].Type), true, len(pou.Bases[0].Fields)
		names.own("base")
	} else if pou != nil && pou.Standard == nil {
		if s.kinded = len(pou.Decl.Implements) > 0 || len(ts.kindsOf(pou)) > 1; s.kinded {
			names.own("kind")
		}
	}
	s.members = make([]string, len(s.t.Fields))
	for i, v := range ts.fieldsOf(s.t) {
		// Code has the value of a constant written into it.
		if i >= inherited && !ts.idle[v] && (v.Value == nil || v.IsParameter()) && ts.obstacle(v.Type) == "" {
			// What a chart remembers is named after the chart, which is mostly the POU itself.
			s.members[i] = names.name(strings.TrimPrefix(v.Name, "#"+s.t.Name+"."))
		}
	}
}

func (ts *types) enumerators(t *value.Type) []string {
	key := t.Key()
	if ts.enums[key] == nil {
		ts.enumOrder = append(ts.enumOrder, t)
		for _, e := range t.Names {
			// A constant of C is an int.
			name := ""
			if n := value.IntOf(t, e.Number).Int(); n == e.Number && -math.MaxInt32 <= n && n <= math.MaxInt32 {
				name = ts.ordinary.name(cmp.Or(t.Name, "enum") + "_" + e.Name)
			}
			ts.enums[key] = append(ts.enums[key], name)
		}
	}
	return ts.enums[key]
}

// enumerator is the name of a value of an enum, or empty.
func (ts *types) enumerator(v value.Value) string {
	if i := slices.IndexFunc(v.Type.Names, func(e value.Enumerator) bool { return e.Number == v.Int() }); i >= 0 {
		return ts.enumerators(v.Type)[i]
	}
	return ""
}
