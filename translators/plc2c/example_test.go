package plc2c_test

import (
	"fmt"
	"log"
	"regexp"

	"github.com/plcert/plcert"
	"github.com/plcert/plcert/translators/plc2c"
)

func ExampleTranslate() {
	source := plcert.File{Name: "count.st", Content: []byte(`PROGRAM Count VAR_OUTPUT n : INT; END_VAR n := n + 1; END_PROGRAM`)}
	translation, err := plc2c.Translate([]plcert.File{source}, "count.c", plcert.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s\n", regexp.MustCompile(`self->n = .*`).Find(translation.Files[0].Content))
	fmt.Println(translation.Claim.Unproved)
	// Output:
	// self->n = plc_add_i16(self->n, 1);
	// true
}
