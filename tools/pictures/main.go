// Pictures redraws the pictures of the manual from the examples; see docs/pictures.md.
//
//	bazel run //tools/pictures
//	go run ./tools/pictures    # from the root of the checkout
package main

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/plcert/plcert/internal/disk"
	"github.com/plcert/plcert/internal/syntax"
	"github.com/plcert/plcert/tools/internal/picture"
	"github.com/plcert/plcert/tools/internal/render"
)

const (
	examplesFolder = "corpus/examples"
	picturesFolder = "docs/pictures"
)

var examples = []string{"conveyor.xml", "mixer.st", "tank.st"}

func main() {
	if len(os.Args) > 1 {
		fmt.Fprintln(os.Stderr, "usage: pictures")
		os.Exit(2)
	}
	pictures, err := draw(cmp.Or(os.Getenv("BUILD_WORKSPACE_DIRECTORY"), "."))
	if err == nil {
		err = disk.Write(pictures...)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "pictures:", err)
		os.Exit(1)
	}
	fmt.Printf("%s: %d pictures\n", picturesFolder, len(pictures))
}

func draw(root string) (pictures []syntax.File, err error) {
	for _, example := range examples {
		files, err := disk.Read(filepath.Join(root, examplesFolder, example))
		if err != nil {
			return nil, err
		}
		drawn, err := render.Files(files, "", "")
		if err != nil {
			return nil, err
		}
		name := strings.TrimSuffix(example, filepath.Ext(example)) + ".svg"
		pictures = append(pictures, syntax.File{Name: filepath.Join(root, picturesFolder, name), Content: picture.SVG(drawn.Scenes...)})
	}
	return pictures, nil
}
