package iec

import (
	"slices"
	"strconv"
	"strings"

	"github.com/plcert/plcert/internal/algebra/bloqqi"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/value"
)

// A namespace hands out names that differ in more than letter case, and that are legal in IEC 61131-3.
type namespace struct {
	*lowering
	used    plc.Words
	numbers map[string]int
}

func (l *lowering) newNamespace() *namespace { return &namespace{l, plc.Words{}, map[string]int{}} }

// keywords are those that plcert's reader lets pass as names, and other compilers do not.
var keywords = strings.Fields(`EN ENO THIS SUPER TO BY AT ON WITH FROM TYPE STEP INITIAL_STEP ACTION TRANSITION TASK RESOURCE CONFIGURATION
	METHOD PROPERTY INTERFACE EXTENDS IMPLEMENTS POINTER REFERENCE UNION CONTINUE PERSISTENT R_EDGE F_EDGE READ_ONLY READ_WRITE`)

// stem makes an underscore of a $ or a dot, and leaves none doubled or at an end.
func stem(name string) string {
	name = strings.Join(strings.FieldsFunc(name, func(r rune) bool { return r == '_' || r == '$' || r == '.' }), "_")
	if name == "" || name[0] <= '9' || strings.HasPrefix(strings.ToUpper(name), "SFC") {
		return "x" + name
	}
	return name
}

// take returns the stem of a name if that is free, and else adds a number.
func (n *namespace) take(name string, barred func(string) bool) string {
	stem := stem(name)
	for name = stem; ; name = stem + "_" + strconv.Itoa(n.numbers[stem]) {
		upper := strings.ToUpper(name)
		if !n.used[upper] && n.IsName(name) && !slices.Contains(keywords, upper) && n.Dialect.Elementary(upper) == nil && !barred(upper) {
			n.used[upper] = true
			return name
		}
		n.numbers[stem]++
	}
}

// What matiec declares beyond the standard, and the variables of its library, which a type may not share a name with.
var (
	matiecNames     = strings.Fields("PID RAMP INTEGRAL DERIVATIVE HYSTERESIS RTC SEMA NULL REF DREF ANY")
	matiecVariables = strings.Fields(`AUTO BUSY CD CDT CD_T CLAIM CLK CU CURRENT_TIME CU_T CV CYCLE DTERM EPS ERROR ET G IN IN0 IN1 IN2 ITERM K KP L LD
		M MN MX N OFFSET P PDT PREV_IN PT PV Q Q1 QD QU Q_INTERNAL R R1 RELEASE RUN S S1 SP START_TIME STATE T TD TR X0 X1 X2 X3 XI XIN XIN1 XIN2 XOUT`)
)

func (l *lowering) isStandard(name string) bool {
	return plc.Reserved(name, l.Dialect) || l.Dialect == value.OpenPLC && slices.Contains(matiecNames, name)
}

func (l *lowering) isGlobal(name string) bool { return l.globals.used[name] || l.isStandard(name) }

// hidesFunction bars few names, since users type those of variables. But matiec lets no variable share a global name.
func (l *lowering) hidesFunction(name string) bool {
	return l.functions[name] || l.Dialect == value.OpenPLC && l.isGlobal(name)
}

// nameTypes lets a function give way to a parameter or variable of a diagram that has its name.
func (l *lowering) nameTypes(p *bloqqi.Program) {
	l.globals, l.functions, l.names = l.newNamespace(), plc.Words{}, map[*bloqqi.Type]string{}
	variables := plc.Words{}
	for _, t := range p.Types {
		if t.Kind == bloqqi.Diagram || t.Kind == bloqqi.Machine {
			for _, v := range t.Vars {
				variables.Add(v.Name)
			}
		}
	}
	name := func(t *bloqqi.Type, wanted string) {
		l.names[t] = l.globals.take(wanted, func(name string) bool {
			if l.Defined[name] {
				return t.Kind != bloqqi.External
			}
			return l.isStandard(name) || t.Kind == bloqqi.Function && variables[name] || l.Dialect == value.OpenPLC && slices.Contains(matiecVariables, name)
		})
		if t.Kind == bloqqi.Function || t.Kind == bloqqi.External {
			l.functions.Add(l.names[t])
		}
	}
	for _, t := range p.Named {
		if !t.Standard {
			name(t, t.Name)
		}
	}
	for _, t := range p.Types {
		if t.Host != nil {
			name(t, t.Name)
		} else if t.Standard && t.Kind == bloqqi.Function {
			name(t, "Bloqqi_"+t.Name)
		}
	}
}
