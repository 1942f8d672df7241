// Rundata measures plcert on a folder of real projects; see docs/results.md.
//
//	rundata --data DIR [--beremiz DIR --matiec DIR]
//
// It exits with 1 when a target is missed, and with 2 when it cannot measure.
package main

import (
	"flag"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/plcert/plcert/internal/syntax"
)

func main() {
	data := flag.String("data", "", "the folder that holds bloqqi/, plcopen/, st/, traces/ and xsd/")
	beremiz := flag.String("beremiz", "", "a checkout of Beremiz")
	matiec := flag.String("matiec", "", "a built checkout of matiec")
	flag.Parse()
	if *data == "" || (*beremiz == "") != (*matiec == "") || flag.NArg() > 0 {
		fmt.Fprintln(os.Stderr, "usage: rundata --data DIR [--beremiz DIR --matiec DIR]")
		os.Exit(2)
	}
	r := &report{out: os.Stdout}
	err := r.product(*data)
	if err == nil && *beremiz != "" {
		err = r.withPeers(*data, *beremiz, *matiec)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "rundata:", err)
		os.Exit(2)
	}
	if len(r.missed) > 0 {
		r.heading("Result")
		r.list("targets MISSED", r.missed)
		os.Exit(1)
	}
	r.heading("All targets are met.")
}

func (r *report) product(dir string) error {
	data := os.DirFS(dir)
	projects, err := readInputs(data, "plcopen/*.xml")
	if err != nil {
		return err
	}
	texts, err := readInputs(data, "st/*.st")
	if err != nil {
		return err
	}
	fmt.Fprintf(r.out, "%d PLCopen XML files and %d ST files\n", len(projects), len(texts))
	r.diagrams(projects)
	all, schema := slices.Concat(projects, texts), filepath.Join(dir, "xsd", "tc6_xml_v201.xsd")
	if err := r.texts(all, schema); err != nil {
		return err
	}
	if err := r.charts(all, schema); err != nil {
		return err
	}
	r.scannedDiagrams(all)
	r.hangs(all)
	if err := r.bloqqi(data); err != nil {
		return err
	}
	return r.traces(data)
}

func (r *report) withPeers(dir, beremiz, matiec string) error {
	records, err := readRecords(os.DirFS(dir))
	if err != nil {
		return err
	}
	p, err := openPeers(beremiz, matiec)
	if err != nil {
		return err
	}
	r.compiled(os.DirFS(dir), records, p)
	return r.baseline(dir, records, p)
}

func readInputs(data fs.FS, pattern string) ([]input, error) {
	names, err := fs.Glob(data, pattern)
	if err != nil || len(names) == 0 {
		return nil, fmt.Errorf("the data folder has no %s", pattern)
	}
	files, err := readFiles(data, names...)
	if err != nil {
		return nil, err
	}
	inputs := make([]input, len(files))
	for i, file := range files {
		project, err := syntax.Read([]syntax.File{file}, "")
		if inputs[i] = (input{file: file, unreadable: err}); err == nil {
			inputs[i].project = project
		}
	}
	return inputs, nil
}

func readFiles(data fs.FS, names ...string) ([]syntax.File, error) {
	var files []syntax.File
	for _, name := range names {
		content, err := fs.ReadFile(data, name)
		if err != nil {
			return nil, err
		}
		files = append(files, syntax.File{Name: name, Content: content})
	}
	return files, nil
}
