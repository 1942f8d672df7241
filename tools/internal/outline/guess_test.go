package outline_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/plcert/plcert/internal/algebra/safety"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/tools/internal/decide"
	"github.com/plcert/plcert/tools/internal/outline"
)

func TestAssertionsAloneProveALongChart(t *testing.T) {
	source, invariant := ring(24)
	faulty := strings.Replace(source, "S19: Pump(R);", "S19:", 1)
	for _, dialect := range []value.Dialect{value.IEC, value.OpenPLC, value.Codesys} {
		for _, text := range []string{source, faulty} {
			q, guessed := query(text, invariant, dialect), false
			q.Guess = func(question safety.Question, deadline time.Time) *decide.Result {
				result := outline.Guess(q.Header)(question, deadline)
				guessed = result != nil
				return result
			}
			answer, err := decide.Decide(q)
			if holds := text == source; err != nil || answer.Checked == nil || guessed != holds || answer.Trace == nil != holds {
				t.Errorf("in %s, where holds is %v: guessed is %v, and the answer %+v, %v", dialect, holds, guessed, answer, err)
			}
		}
	}
}

func BenchmarkOutline(b *testing.B) {
	for _, steps := range []int{20, 60, 120} {
		source, invariant := ring(steps)
		q := query(source, invariant, value.IEC)
		guided := q
		guided.Guess = outline.Guess(q.Header)
		for _, way := range []struct {
			name string
			q    decide.Query
		}{{"searched", q}, {"guessed", guided}} {
			b.Run(fmt.Sprint(steps, " steps, ", way.name), func(b *testing.B) {
				for b.Loop() {
					if answer, err := decide.Decide(way.q); err != nil || answer.Certificate == nil {
						b.Skip(err, answer.Doubt)
					}
				}
			})
		}
		b.Run(fmt.Sprint(steps, " steps, outlined"), func(b *testing.B) {
			for b.Loop() {
				if _, whole, err := outlined(guided); whole == nil {
					b.Fatal(err)
				}
			}
		})
	}
}
