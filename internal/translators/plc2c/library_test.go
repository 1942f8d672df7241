package plc2c_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/plcert/plcert/internal/algebra/typed"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/corpus/compiled"
	"github.com/plcert/plcert/internal/syntax/csvtrace"
)

var elementary = strings.Fields("BOOL SINT INT DINT LINT USINT UINT UDINT ULINT BYTE WORD DWORD LWORD REAL LREAL TIME LTIME DATE TOD DT STRING WSTRING")

// A sweep is a block that applies standard functions to three inputs of every type.
type sweep struct {
	dialect       value.Dialect
	outputs, code strings.Builder
	// risky holds the calls that may fault, of which each scan makes one.
	risky []string
	count int
}

// call adds a call with arguments of these types, if the dialect has it.
func (s *sweep) call(name string, types ...string) {
	var args []string
	var params []*value.Type
	for i, t := range types {
		args, params = append(args, fmt.Sprintf("%c_%s", 'a'+i%3, t)), append(params, s.dialect.Elementary(t))
	}
	f := s.dialect.Function(name)
	if f == nil {
		return
	}
	op, err := f.Bind(params, value.LINT)
	if err != nil {
		return
	}
	s.count++
	if fmt.Fprintf(&s.outputs, "%s_%d : %s;\n", name, s.count, op.Result); op.Succeeds != nil {
		fmt.Fprintf(&s.outputs, "ok_%d : BOOL;\n", s.count)
		args = append(args, fmt.Sprintf("ENO => ok_%d", s.count))
	}
	line := fmt.Sprintf("%s_%d := %s(%s);\n", name, s.count, name, strings.Join(args, ", "))
	if op.MayFault {
		s.risky = append(s.risky, fmt.Sprintf("%d: %s", len(s.risky), line))
	} else {
		s.code.WriteString(line)
	}
}

func (s *sweep) job(t *testing.T, inputs func(*rand.Rand, *value.Type) value.Value) *compiled.Job {
	text := "FUNCTION_BLOCK Main\nVAR_INPUT pick : DINT;\n"
	for _, name := range elementary {
		text += fmt.Sprintf("a_%[1]s, b_%[1]s, c_%[1]s : %[1]s;\n", name)
	}
	text += "END_VAR\nVAR_OUTPUT\n" + s.outputs.String() + "END_VAR\n" + s.code.String()
	if s.risky != nil {
		text += "CASE pick OF\n" + strings.Join(s.risky, "") + "END_CASE\n"
	}
	program := loaded(t, text+"END_FUNCTION_BLOCK", s.dialect)
	job, err := compiled.Prepare(string(s.dialect), program, program.POU("Main"), func(vars []*typed.Var) (scans []csvtrace.Scan, _ error) {
		r := rand.New(rand.NewPCG(*seed, 0))
		for n := range 250 * *effort {
			scan := csvtrace.Scan{vars[0]: value.IntOf(value.DINT, int64(n%(len(s.risky)+1)))}
			for _, v := range vars[1:] {
				scan[v] = inputs(r, v.Type)
			}
			scans = append(scans, scan)
		}
		return scans, nil
	}, time.Second)
	if err != nil {
		t.Fatal(err)
	}
	return job
}

func pick[T int64 | float64 | string](r *rand.Rand, list ...T) T { return list[r.IntN(len(list))] }

var texts = []string{
	"", "a", "aab", "ab", "abcde", "grüße €", "ü", "\x00a", "𝄞𝄞", "TRUE", "tRuE", "1", "0", " 12", "1 2", "-7", "+-7", "1_000", "16#Ff", "16#_f", "16#__f", "2#102",
	"8#", "-16#10", "18446744073709551615", "18446744073709551616", "-9223372036854775808", "-9223372036854775809", "1e3", "1.5e", ".5", "5.", "-.", "-0.0",
	"0x10", "inf", "1.0e999", "\v1.5", "3.999", "T#1s", "t#-1d2h3m4s5ms6us7ns", "TIME#1.5h_0.0000000005s0.5ns", "LT#+2ms", "T#1m1h", "T#1.s", "T#", "T#5sec", "T#1m1ms",
	"\u00a0T#2s\u2003 ", "T#1 s", "T#9223372036854775807ns", "T#9223372036854775808ns", "T#-9223372036854775808ns", "T#999999999999999999999999d",
	"D#2024-2-29", "DATE#2023-02-29", "D#1677-09-21", "D#1677-09-22", "D#2262-04-11", "D#2262-04-12", "D#24-1-1", "TOD#1:2", "TOD#23:59:59.1234567891",
	"TOD#24:00:00", "TIME_OF_DAY#1:2:3,5", "TOD#1:2:3.", "TOD#1:2.5", "DT#1969-12-31-23:59:59.5", "DT#2262-04-11-23:47:16.854775807", "DT#2262-04-11-23:47:16.854775808",
	"DT#1677-09-21-0:12:43.145224192", "DT#1677-09-21-0:12:43.145224191", "DT#2000-1-1", strings.Repeat("é", 80), strings.Repeat("ab", 39),
}

// edgy gives values at the edges of a type, small ones, and any others.
func edgy(r *rand.Rand, t *value.Type) value.Value {
	switch t.Kind {
	case value.String, value.WString:
		chars := []rune(pick(r, texts...))
		if len(chars) > 0 && r.IntN(4) == 0 {
			at := r.IntN(len(chars))
			chars = slices.Replace(chars, at, at+1, []rune(pick(r, "", "0", "9", "_", ".", "-", " "))...)
		}
		return value.Value{Type: t, Text: string(chars)}
	case value.Float:
		x := pick(r, 0, 0.5, 1.5, 2.5, 0.1, 1e-6, 1e15, 123456789.125, math.Inf(1), math.NaN(), 1<<63, 1<<64, 1<<31, 1.0/4096, math.Ldexp(1, r.IntN(200)-100),
			r.Float64()*1000, float64(r.IntN(100)), math.Float64frombits(r.Uint64()), float64(math.Float32frombits(r.Uint32())))
		return value.RealOf(t, x*pick(r, 1.0, -1.0))
	case value.Duration, value.Date, value.TimeOfDay, value.DateTime:
		if r.IntN(2) == 0 {
			return value.IntOf(t, (r.Int64N(120)-20)*pick[int64](r, 1, 500, 1e6, 1e9, 60e9, 3600e9, 86400e9, 86400e9*365))
		}
	}
	return value.IntOf(t, pick(r, 0, 1, -1, r.Int64N(6), r.Int64N(70), -r.Int64N(9), 1<<(t.Width-1), 1<<(t.Width-1)-1, int64(r.Uint64()), int64(r.Uint64())>>r.IntN(64)))
}

func TestEveryStandardFunctionAgreesAtTheEdgesOfItsTypes(t *testing.T) {
	var jobs []*compiled.Job
	for _, dialect := range dialects {
		s := &sweep{dialect: dialect}
		for i, name := range elementary {
			for _, f := range strings.Fields("NEG ABS NOT MOVE LEN SQRT TRUNC TRUNC_INT BCD_TO_INT") {
				s.call(f, name)
			}
			for _, f := range strings.Fields("ADD SUB MUL DIV MOD AND OR XOR MAX MIN EQ NE LT LE GT GE FIND") {
				s.call(f, name, name)
			}
			for _, f := range strings.Fields("LIMIT CONCAT") {
				s.call(f, name, name, name)
			}
			count := elementary[1+i%8]
			for _, f := range strings.Fields("SHL SHR ROL ROR") {
				s.call(f, name, count)
			}
			s.call("SEL", "BOOL", name, name)
			s.call("MUX", count, name, name)
			s.call(name+"_TO_BCD_LWORD", name)
			s.call(name+"_BCD_TO_LINT", name)
			s.call("MUL", "TIME", name)
			s.call("DIV", "TIME", name)
			s.call("ADD", name, "TIME")
			s.call("SUB", name, "TIME")
			for _, to := range elementary {
				// A bit string converts as the unsigned integer of its width does, except to text.
				if from := dialect.Elementary(name); to == "STRING" || to != "WSTRING" && from.Kind != value.Bits && dialect.Elementary(to).Kind != value.Bits {
					s.call(name+"_TO_"+to, name)
				}
			}
		}
		for _, count := range []string{"SINT", "LINT", "ULINT"} {
			s.call("LEFT", "STRING", count)
			s.call("RIGHT", "WSTRING", count)
			s.call("MID", "STRING", count, count)
			s.call("DELETE", "STRING", count, count)
			s.call("INSERT", "STRING", "STRING", count)
			s.call("REPLACE", "STRING", "STRING", count, count)
		}
		s.call("CONCAT_DATE_TOD", "DATE", "TOD")
		jobs = append(jobs, s.job(t, edgy))
		t.Logf("%s: %d calls", dialect, s.count)
	}
	compiled.Test(t, jobs)
}

// C's library and Go's round these differently, most of all where the result is near zero.
func TestTranscendentalFunctionsAgreeToTwelveDigits(t *testing.T) {
	s := &sweep{dialect: value.IEC}
	for _, f := range strings.Fields("LN LOG EXP SIN COS TAN ASIN ACOS ATAN") {
		s.call(f, "LREAL")
	}
	s.call("EXPT", "LREAL", "LREAL")
	s.call("EXPT", "LREAL", "SINT")
	job := s.job(t, func(r *rand.Rand, t *value.Type) value.Value {
		if t != value.LREAL {
			return edgy(r, t)
		}
		return value.RealOf(t, pick(r, 0, 1, -1, 1000, math.Inf(1), math.NaN(), float64(r.IntN(640)-320)/32, float64(r.IntN(64))/64))
	})
	job.Ulps = 1 << 12
	compiled.Test(t, []*compiled.Job{job})
}

func TestEveryStandardBlockAgrees(t *testing.T) {
	var jobs []*compiled.Job
	for _, dialect := range dialects {
		var inputs, instances, calls string
		for _, name := range strings.Fields("SR RS R_TRIG F_TRIG SEMA RTC TP TON TOF LTP LTON LTOF CTU CTD CTUD CTU_SINT CTD_UDINT CTUD_ULINT CTUD_LINT") {
			var args []string
			for _, in := range dialect.Block(name).Inputs {
				inputs += fmt.Sprintf("in_%s_%s : %s;\n", name, in.Name, in.Type)
				args = append(args, fmt.Sprintf("%[2]s := in_%[1]s_%[2]s", name, in.Name))
			}
			instances += fmt.Sprintf("the_%[1]s : %[1]s;\n", name)
			calls += fmt.Sprintf("the_%s(%s);\n", name, strings.Join(args, ", "))
		}
		program := loaded(t, "PROGRAM Main VAR_INPUT "+inputs+" END_VAR VAR "+instances+" END_VAR "+calls+" END_PROGRAM", dialect)
		job, err := compiled.Prepare(string(dialect), program, program.POU("Main"), compiled.Random(*seed, 1000**effort), 150*time.Millisecond)
		if err != nil {
			t.Fatal(err)
		}
		jobs = append(jobs, job)
	}
	compiled.Test(t, jobs)
}
