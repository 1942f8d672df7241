// Renderdata draws every diagram and chart in a folder of real projects, and checks the geometry; see docs/pictures.md.
//
//	renderdata --data DIR [--out DIR]
//
// It exits with 1 when a target is missed, and with 2 when it cannot measure.
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
)

func main() {
	data := flag.String("data", "", "the folder that holds plcopen/ and st/")
	out := flag.String("out", "", "a folder for a picture of each body")
	flag.Parse()
	if *data == "" || flag.NArg() > 0 {
		fmt.Fprintln(os.Stderr, "usage: renderdata --data DIR [--out DIR]")
		os.Exit(2)
	}
	s := &survey{counts: map[kind]*count{}}
	err := s.folder(os.DirFS(*data))
	if err == nil && *out != "" {
		err = os.MkdirAll(*out, 0o755)
		for _, file := range s.pictures {
			err = errors.Join(err, os.WriteFile(filepath.Join(*out, file.Name), file.Content, 0o644))
		}
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "renderdata:", err)
		os.Exit(2)
	}
	if s.print(os.Stdout); len(s.missed) > 0 {
		os.Exit(1)
	}
}
