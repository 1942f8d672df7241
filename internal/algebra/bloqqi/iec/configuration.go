package iec

import (
	"fmt"

	"github.com/plcert/plcert/internal/algebra/bloqqi"
	"github.com/plcert/plcert/internal/algebra/plc"
	"github.com/plcert/plcert/internal/algebra/st"
)

// configuration gives each task a program, which takes its inputs from global variables, runs its diagram, and then
// writes the globals that its outputs lead to.
func (l *lowering) configuration(c *bloqqi.Configuration) {
	global := func(name string) string { return l.globals.take(name, l.isStandard) }
	config := &plc.Configuration{Pos: c.Pos, Name: global("Config")}
	resource := &plc.Resource{Pos: c.Pos, Name: global("Controller"), Processor: "PLC"}
	globals, ports := map[bloqqi.Terminal]*st.Var{}, map[bloqqi.Terminal]signal{}
	for _, task := range c.Tasks {
		for _, s := range l.face(task.Type).signals {
			ports[bloqqi.Terminal{Task: task, Path: s.path}] = s
		}
	}
	for _, channel := range c.Channels {
		v := &st.Var{Pos: channel.Pos, Name: global(channel.Target.Task.Name + "." + channel.Target.Path), Section: st.Global, Type: ports[channel.Target].Type}
		globals[channel.Target], config.Globals = v, append(config.Globals, v)
	}
	for _, task := range c.Tasks {
		f := &face{pou: &plc.POU{Pos: task.Pos, Kind: plc.Program, Name: global(task.Name + "_program")}, scope: l.newNamespace()}
		instance := ident(task.Pos, l.instance(f, task.Block, task.Name))
		scan := &st.Call{Pos: task.Pos, Callee: instance}
		stmts := []st.Stmt{&st.Eval{Pos: task.Pos, X: scan}}
		for _, channel := range c.Channels {
			v := globals[channel.Target]
			if channel.Target.Task == task {
				scan.Args = append(scan.Args, st.Arg{Pos: v.Pos, Name: ports[channel.Target].Name, Value: ident(v.Pos, v.Name)})
			}
			if channel.Source.Task == task {
				value := member(instance, ports[channel.Source].Name)
				if ports[channel.Source].Type.Name != v.Type.Name {
					value = call(v.Pos, toReal, st.Arg{Pos: v.Pos, Value: value})
				}
				stmts = append(stmts, assign(ident(v.Pos, v.Name), value))
			}
			if channel.Source.Task == task || channel.Target.Task == task {
				f.pou.Vars = append(f.pou.Vars, &st.Var{Pos: v.Pos, Name: v.Name, Section: st.External, Type: v.Type})
			}
		}
		f.pou.Body = plc.Body{Pos: task.Pos, Language: plc.ST, Stmts: stmts}
		l.project.POUs = append(l.project.POUs, f.pou)
		timer := plc.Task{Pos: task.Pos, Name: global(task.Name + "_task"), Interval: &st.Literal{Pos: task.Pos, Text: period(task.Hertz)}, Priority: 1}
		resource.Tasks = append(resource.Tasks, timer)
		resource.Programs = append(resource.Programs, plc.ProgramInstance{Pos: task.Pos, Name: global(task.Name + "_instance"), Task: timer.Name, Type: f.pou.Name})
	}
	config.Resources = []*plc.Resource{resource}
	l.project.Configurations = append(l.project.Configurations, config)
}

// period is in whole microseconds.
func period(hertz int) string { return fmt.Sprintf("T#%gms", float64(1_000_000/hertz)/1000) }
