package plcopen

import (
	"cmp"
	"slices"
	"strings"

	"github.com/plcert/plcert/internal/algebra/diag"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/value"
	"github.com/plcert/plcert/internal/syntax/internal/xmltree"
)

type node = xmltree.Node

type reader struct {
	// List takes the faults of the file or, while one is being read, of a body.
	diag.List
	project *plc.Project
	space   string
	// The exporter is this package, one built on CODESYS, or neither.
	ours, codesys bool
	// application is the resource being read, and owners the one that declared each name.
	application node
	owners      map[string]node
	// sources keeps the XML of named global variables, to tell repeats from conflicts.
	sources map[*st.Var]node
	// namedTypes saves parsing the same type name again.
	namedTypes map[string]string
	// initials wait until all types are known, as an alias of STRING changes how they read.
	initials []initial
}

// Read returns the project in a file. Faults within a body are left in its
// Problems; the error holds all others.
func Read(file string, data []byte) (*plc.Project, error) {
	project, err := Salvage(file, data)
	if err != nil {
		return nil, err
	}
	return project, nil
}

// Salvage is Read, but returns what it could read of a project beside the error. That is fit only to be shown.
func Salvage(file string, data []byte) (*plc.Project, error) {
	text, err := decode(file, data)
	if err != nil {
		return nil, err
	}
	root, err := xmltree.Parse(file, text)
	if err != nil {
		return nil, err
	}
	r := &reader{
		project: &plc.Project{}, space: root.Space(),
		owners: map[string]node{}, sources: map[*st.Var]node{}, namedTypes: map[string]string{},
	}
	if root.Name() != "project" || !isTC6(r.space) {
		r.Invalidf(root.Pos(), "this is not PLCopen XML: the root is <%s> in the namespace %q, not <project> in %q", root.Name(), r.space, tc6Space)
		return nil, r.Err()
	}
	r.headers(root, strings.Contains(text, `"`+codesysData))
	r.content(root)
	r.initialValues()
	r.sweep(root)
	sortByPlace(r.Items)
	return r.project, r.Err()
}

func isTC6(space string) bool {
	return space == tc6Space || space == tc6Space200 || space == tc6Space100
}

func sortByPlace(all []*diag.Diagnostic) {
	slices.SortStableFunc(all, func(a, b *diag.Diagnostic) int { return comparePos(a.Pos, b.Pos) })
}

func comparePos(a, b diag.Pos) int { return cmp.Or(a.Line-b.Line, a.Col-b.Col) }

var dialects = map[string]value.Dialect{"iec": value.IEC, "openplc": value.OpenPLC, "codesys": value.Codesys}

// headers reads the name and comment, and settles the exporter and the dialect.
func (r *reader) headers(root node, hasCodesysData bool) {
	p, file, content := r.project, root.Child("fileHeader"), root.Child("contentHeader")
	p.Name = strings.Clone(content.Attr("name"))
	p.Comment = joinComments(comment(content.Child("Comment")), documentation(root))

	product := strings.ToLower(file.Attr("productName") + " " + file.Attr("productVersion"))
	switch record := datum(root, "Dialect"); {
	case record.Exists():
		r.ours, p.Dialect = true, choose(r, record, "name", dialects)
	case strings.Contains(product, "codesys"), strings.Contains(product, "twincat"),
		hasCodesysData && r.space == tc6Space200:
		r.codesys, p.Dialect = true, value.Codesys
	default:
		p.Dialect = value.OpenPLC
	}
}

func (r *reader) content(root node) {
	types := root.Child("types")
	for n := range types.Child("dataTypes").Children("dataType") {
		r.typeDecl(n)
	}
	for n := range types.Child("pous").Children("pou") {
		r.topPOU(n)
	}
	r.configurations(root.Child("instances").Child("configurations"))
	r.applications(root)
	r.objects(root)
}

// objects reads what CODESYS keeps in the addData of the project or of a resource.
func (r *reader) objects(owner node) {
	for n := range data(owner, "pou", "Interface", "dataType", "union", "globalVars", "Libraries") {
		switch n.Name() {
		case "pou", "Interface":
			r.topPOU(n)
		case "dataType", "union":
			r.typeDecl(n)
		case "globalVars":
			r.globalList(n)
		case "Libraries":
			r.libraries(n)
		}
	}
}

func (r *reader) libraries(list node) {
	for n := range list.Children("Library") {
		n.Finish() // the rest describes a library that is left out anyway
		name := n.Attr("Namespace")
		known := slices.ContainsFunc(r.project.Libraries, func(other string) bool { return strings.EqualFold(other, name) })
		if r.ours || (!known && name != "") {
			r.project.Libraries = append(r.project.Libraries, strings.Clone(name))
		}
	}
}

// declare refuses a name that two applications declare: the model has one scope for all.
// Other repeats are for the resolver to report.
func (r *reader) declare(n node, name string) {
	key := strings.ToUpper(name)
	if owner, taken := r.owners[key]; taken && name != "" && owner != r.application {
		r.Unsupportedf(n.Pos(), "%s is declared in more than one application; export each on its own", name)
	}
	r.owners[key] = r.application
	// An object that is left out of the build is still a valid declaration.
	datum(n, "BuildProperties").Child("ExcludeFromBuild").Finish()
}
