package render_test

import (
	"fmt"
	"math"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/tools/internal/picture"
	"github.com/plcert/plcert/tools/internal/render"
)

// exported is a PLCopen project with one program.
func exported(language, elements string) syntax.File {
	return syntax.File{Name: "p.xml", Content: fmt.Appendf(nil, `<project xmlns="http://www.plcopen.org/xml/tc6_0201"><types><pous>
<pou name="P" pouType="program"><body><%[1]s>%s</%[1]s></body></pou></pous></types></project>`, language, elements)}
}

func wiredFrom(ids ...int) (xml string) {
	for _, id := range ids {
		xml += fmt.Sprintf(`<connection refLocalId="%d"/>`, id)
	}
	return "<connectionPointIn>" + xml + "</connectionPointIn>"
}

// rows is one network of rows of adders, which all read one box.
func rows(length int, placed bool) func(int) syntax.File {
	return func(blocks int) syntax.File {
		var xml strings.Builder
		xml.WriteString(`<inVariable localId="0" width="40" height="20"><expression>x</expression></inVariable>`)
		for i := range blocks {
			position, before := "", i
			if placed {
				position = fmt.Sprintf(`<position x="%d" y="%d"/>`, 100+i%length*100, i/length*80)
			}
			if i%length == 0 {
				before = 0
			}
			fmt.Fprintf(&xml, `<block localId="%d" typeName="ADD" width="70" height="60">%s<inputVariables><variable formalParameter="IN1">%s</variable>
<variable formalParameter="IN2">%s</variable></inputVariables><outputVariables><variable formalParameter="OUT"/></outputVariables></block>`,
				i+1, position, wiredFrom(before), wiredFrom(0))
		}
		return exported("FBD", xml.String())
	}
}

// rungs each have two contacts side by side, a third in series, and a coil.
func rungs(elements int) syntax.File {
	var xml strings.Builder
	xml.WriteString(`<leftPowerRail localId="0"/>`)
	for id := 1; id < elements; id += 4 {
		for i, sources := range [][]int{{0}, {0}, {id, id + 1}, {id + 2}} {
			fmt.Fprintf(&xml, `<%[1]s localId="%[2]d">%[3]s<variable>v%[2]d</variable></%[1]s>`, [...]string{"contact", "coil"}[i/3], id+i, wiredFrom(sources...))
		}
	}
	return exported("LD", xml.String())
}

// sequence is a chart in which each step may go on, or back to the first.
func sequence(steps int) syntax.File {
	text := []byte("PROGRAM P\nINITIAL_")
	for i := range steps {
		text = fmt.Appendf(text, `STEP S%[1]d: q%[1]d(N); END_STEP
TRANSITION FROM S%[1]d TO S%[2]d := go; END_TRANSITION
TRANSITION FROM S%[1]d TO S0 := stop; END_TRANSITION
`, i, (i+1)%steps)
	}
	return syntax.File{Name: "p.st", Content: append(text, "END_PROGRAM"...)}
}

// BenchmarkGrowth goes from a file's bytes to those of its SVG, and fails if 2,000 blocks cost more than 15 times 200.
func BenchmarkGrowth(b *testing.B) {
	const small, large, most = 200, 2000, 15
	for _, shape := range []struct {
		name string
		file func(int) syntax.File
	}{{"placed", rows(10, true)}, {"wide", rows(10, false)}, {"chain", rows(large, false)}, {"ladder", rungs}, {"chart", sequence}} {
		b.Run(shape.name, func(b *testing.B) {
			few, many := time.Duration(math.MaxInt64), time.Duration(math.MaxInt64)
			for b.Loop() {
				// Both take about as long, so a busy machine slows them alike.
				few, many = min(few, timeToRender(b, shape.file(small), large/small)), min(many, timeToRender(b, shape.file(large), 1))
			}
			ratio := many.Seconds() / few.Seconds()
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(few.Seconds()*1000, "ms/200")
			b.ReportMetric(many.Seconds()*1000, "ms/2000")
			if b.ReportMetric(ratio, "ratio"); ratio > most {
				b.Errorf("%d blocks cost %.1f times as much as %d", large, ratio, small)
			}
		})
	}
}

func timeToRender(b *testing.B, file syntax.File, times int) time.Duration {
	runtime.GC()
	start := time.Now()
	for range times {
		drawn, err := render.Files([]syntax.File{file}, "", "")
		if err != nil || drawn.Warnings != nil {
			b.Fatal(err, drawn.Warnings)
		}
		picture.SVG(drawn.Scenes...)
	}
	return time.Since(start) / time.Duration(times)
}
