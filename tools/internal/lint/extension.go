package lint

import (
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

var vendorExtension = &Rule{"vendor-extension", Note, "The project uses something that plcert reads in every dialect, but that a vendor's compiler lacks"}

// extensions notes the first use of each. Without this, "alike in every dialect" would promise too much.
func extensions(s *subject) {
	note := func(pos diag.Pos, vendor, what string) {
		if s.isNews("extension", diag.Pos{}, what) {
			s.report(vendorExtension, pos, "%s has no %s", vendor, what)
		}
	}
	const matiec = "OpenPLC's compiler"
	for _, body := range s.bodies() {
		if body.Kind == plc.Method || body.Kind == plc.Getter || body.Kind == plc.Setter || len(body.Decl.Extends)+len(body.Decl.Implements) > 0 {
			note(body.Decl.Pos, matiec, "methods, properties, interfaces or inheritance")
		}
		for _, v := range body.Decl.Vars {
			if strings.HasPrefix(strings.ToUpper(v.Type.Name), "HMI_") && s.Report.Dialect == value.OpenPLC {
				note(v.Pos, "CODESYS", "HMI types of Beremiz")
			}
		}
		typed.Walk(body.Stmts, func(stmt typed.Stmt) {
			if assign, ok := stmt.Syntax().(*st.Assign); ok && (assign.Op == "S=" || assign.Op == "R=") {
				note(assign.Pos, matiec, "S= or R=")
			} else if _, ok := stmt.(*typed.Foreign); ok && s.Report.Dialect == value.OpenPLC {
				note(stmt.Syntax().Position(), "CODESYS", "C in pragmas")
			}
		}, func(typed.Expr) {})
		visit(body, func(e typed.Expr, pos diag.Pos) {
			switch e := e.(type) {
			case *typed.Bit:
				note(pos, matiec, "access to bits, as in x.3")
			case *typed.AddressOf:
				if e.Name == "ADR" {
					note(pos, matiec, "ADR")
				}
			case *typed.Apply:
				if e.Lazy && (e.Op.Name == "AND" || e.Op.Name == "OR") {
					note(pos, matiec, "AND_THEN or OR_ELSE")
				} else if e.Implicit && e.Type().IsInteger() && e.Op.Params[0].IsInteger() && e.Op.Params[0].Name != e.Type().Name {
					note(pos, matiec, "implicit conversions between integers")
				}
			}
		})
	}
}

// hmiTypes declares what Beremiz adds to a project, so that other dialects can read it.
func hmiTypes(project *plc.Project) (types []*plc.TypeDecl) {
	declared := plc.Words{}
	for _, t := range project.Types {
		declared.Add(t.Name)
	}
	for _, pair := range [][2]string{{"HMI_BOOL", "BOOL"}, {"HMI_NODE", "BOOL"}, {"HMI_INT", "INT"}, {"HMI_REAL", "REAL"}, {"HMI_STRING", "STRING"}} {
		if !declared.Has(pair[0]) {
			types = append(types, &plc.TypeDecl{Name: pair[0], Type: &st.TypeSpec{Name: pair[1], Form: map[bool]st.TypeForm{true: st.String}[pair[1] == "STRING"]}})
		}
	}
	return types
}
