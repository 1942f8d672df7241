package plc2c

import (
	"strings"

	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/st"
	"github.com/plcert/plcert/internal/algebra/typed"
)

// schedule says when the configurations run a program, and warns of what they ask for and the C does not do.
func (t *translation) schedule(pou *typed.POU) string {
	var lines []string
	instances := 0
	for _, c := range t.program.Project.Configurations {
		for _, resource := range c.Resources {
			for _, instance := range resource.Programs {
				if !strings.EqualFold(instance.Type, pou.Name) {
					continue
				}
				if instances++; instances == 2 {
					t.Warnf(instance.Pos, "the C has one instance of %s, though the configuration has several", pou.Name)
				}
				if len(instance.Args) > 0 {
					t.Warnf(instance.Pos, "the C does not pass the arguments of %s", instance.Name)
				}
				lines = append(lines, periods(resource, instance)...)
			}
		}
	}
	return strings.Join(lines, "\n")
}

func periods(resource *plc.Resource, instance plc.ProgramInstance) (lines []string) {
	for _, task := range resource.Tasks {
		if interval, ok := task.Interval.(*st.Literal); ok && strings.EqualFold(task.Name, instance.Task) {
			lines = append(lines, "The task "+task.Name+" runs this every "+interval.Text+".")
		}
	}
	return lines
}
