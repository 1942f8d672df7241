package bloqqi

import (
	"strings"
)

// A signal is an input or output variable of a diagram, or of a block within it. Its path is such as "tank.valve.open".
type signal struct {
	path string
	*Var
}

func (c *checker) findSignals(t *Type) {
	if t.Sheet == nil || t.signals != nil || c.work > maxWork {
		return
	}
	t.signals = []signal{}
	for _, port := range t.Sheet.Variables {
		if port.Var.Role != Memory {
			t.signals = append(t.signals, signal{port.String(), port.Var})
		}
	}
	for _, part := range t.Sheet.Parts {
		if c.findSignals(part.Block.Type); c.work > maxWork {
			return
		}
		for _, inner := range part.Block.Type.signals {
			t.signals, c.work = append(t.signals, signal{part.Name + "." + inner.path, inner.Var}), c.work+1+len(inner.path)/100
		}
	}
}

func (c *checker) configurations() {
	for i, configuration := range c.Configurations {
		if i > 0 {
			c.Invalidf(configuration.Pos, "there is a configuration already, at %s", c.Configurations[0].Where())
		}
		c.configuration(configuration)
	}
}

func (c *checker) configuration(configuration *Configuration) {
	tasks, vars := map[string]*Task{}, map[Terminal]*Var{}
	for _, task := range configuration.Tasks {
		if tasks[task.Name] != nil {
			c.Invalidf(task.Pos, "the configuration has a block %s already", task.Name)
		} else if t := task.Type; t.Kind > Diagram || t.Abstract() || len(t.Inputs)+len(t.Outputs) > 0 || task.Arguments != nil {
			c.Invalidf(task.Pos, "a configuration runs only diagram types that have no parameters and are not abstract")
		}
		tasks[task.Name] = task
		for _, s := range task.Type.signals {
			vars[Terminal{task, s.path}] = s.Var
		}
	}
	find := func(a *Access, role Role) (Terminal, *Type) {
		terminal := Terminal{tasks[a.Path[0]], strings.Join(a.Path[1:], ".")}
		switch v := vars[terminal]; {
		case terminal.Task == nil:
			c.Invalidf(a.Pos, "the configuration has no block %s", a.Path[0])
		case v == nil:
			c.Invalidf(a.Pos, "%s is no input or output variable", strings.Join(a.Path, "."))
		case v.Role != role:
			c.Invalidf(a.Pos, "a connection of a configuration leads from an output variable to an input variable")
		default:
			return terminal, v.Type
		}
		return terminal, unknown
	}
	incoming := map[Terminal]int{}
	for _, channel := range configuration.Channels {
		var from, to *Type
		channel.Source, from = find(channel.From, Output)
		if channel.Target, to = find(channel.To, Input); !from.Is(to) {
			c.Invalidf(channel.Pos, "a value of type %s cannot go to one of type %s", from.Name, to.Name)
		}
		incoming[channel.Target]++
	}
	for _, task := range configuration.Tasks {
		for _, s := range task.Type.signals {
			if count := incoming[Terminal{task, s.path}]; s.Role == Input && count != 1 {
				c.Invalidf(task.Pos, "%d connections lead to %s.%s, and not one", count, task.Name, s.path)
			}
		}
	}
}
