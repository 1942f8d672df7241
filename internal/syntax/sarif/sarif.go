// Package sarif writes findings in the Static Analysis Results Interchange Format 2.1.0, which CI services show beside the code.
package sarif

import (
	"bytes"
	"encoding/json"
	"fmt"
	"net/url"
	"path/filepath"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
)

// A Log is one run of one tool.
type Log struct {
	Tool, Version string
	Rules         []Rule
	Results       []Result
	// Notifications are about reading the input, and belong to no rule.
	Notifications []*diag.Diagnostic
}

// A Rule has the Level note, warning or error.
type Rule struct{ ID, Level, Summary string }

// A Result is a finding or, if it is Open, a question that the tool could not decide.
type Result struct {
	Rule         string
	Open         bool
	Pos          diag.Pos
	POU, Message string
	Related      []diag.Diagnostic
	// Attachment names a file of inputs that shows it, or is empty.
	Attachment string
}

// Write gives the log as indented JSON.
func Write(log Log) ([]byte, error) {
	r := run{ColumnKind: "unicodeCodePoints", Results: []result{}, Invocations: []invocation{{ExecutionSuccessful: true}}}
	r.Tool.Driver = driver{Name: log.Tool, Version: log.Version}
	for _, each := range log.Rules {
		r.Tool.Driver.Rules = append(r.Tool.Driver.Rules, rule{each.ID, text(each.Summary), configuration{each.Level}})
	}
	for _, d := range log.Notifications {
		r.Invocations[0].Notifications = append(r.Invocations[0].Notifications, notification{"warning", text(d.Message), []location{{Physical: placed(d.Pos)}}})
	}
	for _, each := range log.Results {
		index := slices.IndexFunc(log.Rules, func(rule Rule) bool { return rule.ID == each.Rule })
		if index < 0 {
			return nil, fmt.Errorf("there is no rule %s", each.Rule)
		}
		r.Results = append(r.Results, each.written(index, log.Rules[index].Level))
	}
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	err := encoder.Encode(document{schema, "2.1.0", []run{r}})
	return out.Bytes(), err
}

func (r Result) written(ruleIndex int, level string) result {
	out := result{RuleID: r.Rule, RuleIndex: ruleIndex, Kind: "fail", Level: level, Message: text(r.Message)}
	if r.Open {
		out.Kind, out.Level = "open", "none"
	}
	out.Locations = []location{{Physical: placed(r.Pos), Logical: []logical{{r.POU}}}}
	for i, related := range r.Related {
		out.Related = append(out.Related, location{ID: i + 1, Physical: placed(related.Pos), Message: text(related.Message)})
	}
	if r.Attachment != "" {
		out.Attachments = []attachment{{text("The inputs that show it"), artifact{uri(r.Attachment)}}}
	}
	return out
}

// In a message, braces stand for arguments, and a bracket that a parenthesis follows ends a link.
var escapes = strings.NewReplacer("{", "{{", "}", "}}", "](", `\](`)

func text(s string) message { return message{escapes.Replace(s)} }

func placed(pos diag.Pos) *physical {
	if pos.File == "" {
		return nil
	}
	return &physical{artifact{uri(pos.File)}, region{pos.Line, pos.Col}}
}

// uri keeps a relative name relative, which services resolve against the checkout.
func uri(name string) string {
	u := url.URL{Path: filepath.ToSlash(filepath.Clean(name))}
	if filepath.IsAbs(name) {
		u.Scheme, u.Path = "file", "/"+strings.TrimPrefix(u.Path, "/")
	}
	return u.String()
}
