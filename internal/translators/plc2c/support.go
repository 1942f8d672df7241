package plc2c

import (
	"cmp"
	"embed"
	"strings"
	"sync"
	"text/template"

	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
)

//go:embed support/*.tmpl
var supportFiles embed.FS

// templates has one for each helper. That of plc_add_T serves plc_add_i16 and its like.
var templates = sync.OnceValue(func() *template.Template { return template.Must(template.ParseFS(supportFiles, "support/*.tmpl")) })

// A helper is what a template is told.
type helper struct {
	carrier
	Name             string
	Codesys, OpenPLC bool
	// Tag is the struct of a standard block.
	Tag string
}

// Unsigned is the unsigned type of the same width.
func (h helper) Unsigned() string { return carriers[unsignedSuffixes[max(8, h.Bits)]].C }

// Less compares two operands.
func (h helper) Less(a, b string) string {
	if h.Suffix == "text" {
		return "plc_compare(" + a + ", " + b + ") < 0"
	}
	return a + " < " + b
}

// A blockCode says how a standard block is written.
type blockCode struct {
	template string
	timed    bool
	// counts is the type of a counter's value.
	counts *value.Type
}

func blockTemplate(block *typed.POU) blockCode {
	switch name, _, _ := strings.Cut(block.Name, "_"); name {
	case "TP", "TON", "TOF", "LTP", "LTON", "LTOF", "RTC":
		return blockCode{template: strings.TrimPrefix(name, "L"), timed: true}
	case "CTU", "CTD", "CTUD":
		return blockCode{template: name, counts: block.Standard.Outputs[len(block.Standard.Outputs)-1].Type}
	}
	return blockCode{template: block.Name}
}

// support is the C for the helper of that name, or empty if there is none.
func (t *translation) support(name string) string {
	h := helper{Name: name, Codesys: t.dialect == value.Codesys, OpenPLC: t.dialect == value.OpenPLC}
	found, cut := name, strings.LastIndexByte(name, '_')
	if block := t.blocks[name]; block != nil {
		code := blockTemplate(block)
		found, h.Tag, h.carrier = "block "+code.template, t.types.shape(block.Type).tag, carrierOf(cmp.Or(code.counts, value.BOOL))
	} else if !strings.HasPrefix(name, "plc_") && name != realsPreamble {
		return ""
	} else if c, generic := carriers[name[cut+1:]]; generic && templates().Lookup(name) == nil {
		found, h.carrier = name[:cut]+"_T", c
	}
	if templates().Lookup(found) == nil {
		return ""
	}
	var text strings.Builder
	if err := templates().ExecuteTemplate(&text, found, h); err != nil {
		panic(err)
	}
	return strings.TrimSpace(text.String()) + "\n"
}

// realsPreamble names the lines that a file with reals needs. It is no identifier.
const realsPreamble = "for reals"
