package metagraph_test

import (
	"fmt"
	"math/rand"
	"reflect"
	"slices"
	"strings"
	"testing"

	m "github.com/plcert/plcert/internal/algebra/metagraph"
	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/corpus/charttest"
)

func netOf(chart *typed.Chart) m.Net {
	net := m.Net{From: map[m.Transition][]string{}, To: map[m.Transition][]string{}}
	for _, step := range chart.Steps {
		if step.Initial {
			net.Initial = append(net.Initial, step.Name)
		}
	}
	slices.Sort(net.Initial)
	for i, each := range chart.Transitions {
		net.From[m.Transition{Index: i}], net.To[m.Transition{Index: i}] = slices.Sorted(slices.Values(each.Decl.From)), slices.Sorted(slices.Values(each.Decl.To))
	}
	return net
}

func boxesOf(r *m.Region) (boxes []m.Expr) {
	for _, e := range r.Contents {
		if inner, ok := e.(*m.Region); ok {
			boxes = append(boxes, boxesOf(inner)...)
		} else {
			boxes = append(boxes, e)
		}
	}
	return boxes
}

func TestEveryChartHasALayoutAndRegions(test *testing.T) {
	charttest.ForAll(test, 600, 9, func(random *rand.Rand, size int) error {
		source := charttest.Tangle(random, size)
		if random.Intn(2) == 0 {
			source = charttest.New("i", "x y").Draw(random, "S", size).Source(random)
		}
		_, pou := charttest.Load(source, value.IEC)
		layout := m.Lay(pou.Chart)
		graph, err := m.Denote(layout)
		if err != nil || !reflect.DeepEqual(graph.Net(), netOf(pou.Chart)) || layout.Sinks() != "" {
			return fmt.Errorf("%s (%v) is not\n%s", text(layout), err, source)
		}
		whole, distinct := m.Carve(layout), map[m.Expr]bool{}
		for _, box := range boxesOf(whole) {
			distinct[box] = true
		}
		if all := len(pou.Chart.Steps) + len(pou.Chart.Transitions); len(distinct) != all || len(boxesOf(whole)) != all {
			return fmt.Errorf("the regions of %s hold %v", text(layout), boxesOf(whole))
		}
		return same(layout, whole)
	})
}

func regionsOf(r *m.Region) string {
	lines := fmt.Sprintf("%s %s: %s\n", r.Name, r.Kind, text(r.Expr))
	for _, e := range r.Contents {
		if inner, ok := e.(*m.Region); ok {
			lines += regionsOf(inner)
		}
	}
	return lines
}

func BenchmarkLay(b *testing.B) {
	for _, steps := range []int{250, 1000} {
		var source strings.Builder
		source.WriteString("PROGRAM Main INITIAL_STEP S0: END_STEP\n")
		for i := range steps {
			from, to := []string{fmt.Sprint("S", i)}, []string{fmt.Sprint("S", i+1)}
			fmt.Fprintf(&source, "STEP %s: END_STEP\n%s%s", to[0], charttest.Transition(from, to, "TRUE"), charttest.Transition(to, []string{"S0"}, "TRUE"))
		}
		_, pou := charttest.Load(source.String()+"END_PROGRAM", value.IEC)
		b.Run(fmt.Sprint(steps, " steps that can all abort"), func(b *testing.B) {
			for b.Loop() {
				m.Lay(pou.Chart)
			}
		})
	}
}
