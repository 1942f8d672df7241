// Command plc2c translates programs to C, as plcert translate does.
package main

import (
	"os"

	"github.com/plcert/plcert/internal/certify/toc"
	"github.com/plcert/plcert/internal/shell/translating"
)

func main() {
	os.Exit(translating.Program{
		Name:      "plc2c",
		Purpose:   "Translate a project to C, which is tested and not proved",
		Example:   "project.xml -o project.c",
		Translate: toc.Translate,
	}.Main(os.Args[1:], os.Stdout, os.Stderr))
}
