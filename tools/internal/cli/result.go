package cli

import (
	"errors"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/claims"
	"github.com/plcert/plcert/internal/disk"
	"github.com/plcert/plcert/internal/proofs/cert"
	"github.com/plcert/plcert/internal/shell"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/internal/version"
	"github.com/plcert/plcert/tools/internal/report"
)

// outputFlags name the files that a command which decides something may write.
type outputFlags struct{ certificate, trace, report string }

func addReportFlag(command *cobra.Command, name *string) {
	command.Flags().StringVar(name, "report", "", "also write the result, with its pictures, to this HTML `file`")
}

// A result is an outcome with all that goes into files.
type result struct {
	shell.Outcome
	// title says what was asked.
	title string
	// inputs are those of the certificate, unless that is nil.
	certificate *cert.Certificate
	inputs      []cert.Input
	files       []syntax.File
	// show adds the pictures to a report.
	show    func(*report.Page)
	details []report.List
}

// checkOutputs refuses outputs that would overwrite an input or one another.
func checkOutputs(inputs []string, flags string, outputs ...string) error {
	seen := map[string]bool{}
	for _, output := range slices.DeleteFunc(outputs, func(name string) bool { return name == "" }) {
		path, _ := filepath.Abs(output) // Without a working folder nothing can be written.
		if err := disk.CheckOutput(output, inputs); err != nil {
			return err
		} else if seen[path] {
			return errors.New("two of " + flags + " name one file")
		}
		seen[path] = true
	}
	return nil
}

// save gives the step that writes all of a result's files or none: its own, the certificate and the report.
func (in *invocation) save(r result, flags outputFlags) func() shell.Outcome {
	if r.certificate != nil {
		r.inputs = r.certificate.Header.Inputs
	}
	if r.certificate != nil && flags.certificate != "" {
		file, err := disk.Certificate(flags.certificate, r.certificate)
		if err != nil {
			return shell.Failing(err)
		} else if r.files = append(r.files, file); r.Certificate == "" {
			r.Certificate, r.Text = file.Name, r.Text+"wrote "+file.Name+"\n"
		}
	}
	if flags.report != "" {
		if err := r.checkReport(flags.report); err != nil {
			return shell.Failing(err)
		}
		page, err := in.page(r, flags).HTML()
		if err != nil {
			return shell.Failing(err)
		}
		r.files, r.Report, r.Text = append(r.files, syntax.File{Name: flags.report, Content: page}), flags.report, r.Text+"wrote "+flags.report+"\n"
	}
	return func() shell.Outcome {
		if err := disk.Write(r.files...); err != nil {
			return shell.Failure(err)
		}
		return r.Outcome
	}
}

// checkReport is for the names that are known only once the work is done.
func (r result) checkReport(name string) error {
	outputs := []string{name}
	for _, file := range r.files {
		outputs = append(outputs, file.Name)
	}
	if err := checkOutputs(nil, "--report and the other outputs", outputs...); err != nil {
		return err
	}
	return disk.CheckOutput(name, claims.Names(cert.Header{Inputs: r.inputs}))
}

func (in *invocation) page(r result, flags outputFlags) *report.Page {
	page := &report.Page{Title: r.title, Version: version.Number, Verdict: r.Verdict, Tone: report.Open, Statement: sentence(r.Reason), Commands: in.commands(r, flags)}
	add := func(lists *[]report.List, heading string, items []string) {
		if len(items) > 0 {
			*lists = append(*lists, report.List{Heading: heading, Items: items})
		}
	}
	if r.Status != shell.StatusUnknown {
		page.Tone = map[int]report.Tone{shell.StatusDone: report.Proved, shell.StatusRefuted: report.Refuted}[r.Status]
	}
	ending := slices.Clone(r.End)
	for _, stuck := range r.Stuck {
		ending = append(ending, stuck.String())
	}
	if r.Deadlock != nil {
		ending = append(ending, map[bool]string{true: "deadlock: no event can happen", false: "livelock: events go on, but never to the goal"}[*r.Deadlock])
	}
	add(&page.Facts, "At the end of the run", ending)
	if c := r.Claim; c != nil {
		if page.Statement = c.Statement + "."; r.Status == shell.StatusUnknown {
			page.Statement = sentence(r.Reason) + "\nWhat is shown: " + page.Statement
		} else if c.Unproved {
			page.Verdict, page.Tone = c.Heading(), report.Open
		}
		var scope []string
		for _, part := range c.Parts() {
			scope = append(scope, part.String())
		}
		add(&page.Facts, "Scope", scope)
		if add(&page.Facts, "Assumptions", c.Assumptions); len(c.Assumptions) == 0 {
			add(&page.Facts, "Assumptions", []string{"none beyond the claim"})
		}
	}
	var warnings []string
	for _, d := range diag.Sorted(r.Messages) {
		warnings = append(warnings, strings.Replace(d.Error(), "warning: ", "", 1))
	}
	page.Details, page.Files = r.details, r.listFiles()
	add(&page.Details, "Warnings", warnings)
	r.show(page)
	return page
}

func sentence(text string) string { return strings.TrimSuffix(text, ".") + "." }

func (r result) listFiles() (files []report.File) {
	listed := map[string]bool{}
	for _, input := range r.inputs {
		files, listed[input.Path] = append(files, report.File{Role: input.Role, Path: input.Path, SHA256: input.SHA256}), true
	}
	for _, file := range r.files {
		role := "written"
		if r.isCertificate(file) {
			role = "certificate"
		}
		if !listed[file.Name] {
			files = append(files, report.File{Role: role, Path: file.Name, SHA256: cert.Hash(file.Content)})
		}
	}
	return files
}

// isCertificate also knows those in a folder of variants.
func (r result) isCertificate(file syntax.File) bool {
	return file.Name == r.Certificate || r.Variants != nil && strings.HasSuffix(file.Name, ".cert")
}

func (in *invocation) commands(r result, flags outputFlags) []report.Command {
	args := withoutFlag(in.Args, "--report")
	var checks []string
	for _, file := range r.files {
		if r.isCertificate(file) {
			checks = append(checks, commandLine("check", file.Name))
		}
	}
	switch {
	case checks != nil:
		return []report.Command{
			{Purpose: "The checker confirms the claim from the files and the certificate alone:", Line: strings.Join(checks, "\n")},
			{Purpose: "This command made them:", Line: commandLine(args...)},
		}
	case r.certificate != nil:
		name := flags.report + ".cert"
		args = slices.Insert(args, slices.Index(append(slices.Clip(args), "--"), "--"), "--cert", name)
		return []report.Command{{
			Purpose: "The checker accepted a certificate, which was not kept. These commands make it again, and check it:",
			Line:    commandLine(args...) + "\n" + commandLine("check", name),
		}}
	}
	return []report.Command{{Purpose: "No certificate was written. This command asks the question again:", Line: commandLine(args...)}}
}

func withoutFlag(args []string, flag string) (rest []string) {
	for i := 0; i < len(args); i++ {
		if args[i] == "--" {
			return append(rest, args[i:]...)
		} else if args[i] == flag {
			i++
		} else if !strings.HasPrefix(args[i], flag+"=") {
			rest = append(rest, args[i])
		}
	}
	return rest
}

var plainWord = regexp.MustCompile(`^[\w@%+=:,./-]+$`)

// commandLine quotes for a POSIX shell.
func commandLine(args ...string) string {
	line := "plcert"
	for _, arg := range args {
		if !plainWord.MatchString(arg) {
			arg = "'" + strings.ReplaceAll(arg, "'", `'\''`) + "'"
		}
		line += " " + arg
	}
	return line
}

// titled names the files of a question, without their folders.
func titled(question string, names []string) string {
	const listed = 3
	var bases []string
	for _, name := range names[:min(len(names), listed)] {
		bases = append(bases, filepath.Base(name))
	}
	if len(names) > listed {
		bases = append(bases, claims.Counted(len(names)-listed, "more file", "more files"))
	}
	return question + " " + strings.Join(bases, ", ")
}
