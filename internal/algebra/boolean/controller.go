package boolean

import (
	"fmt"

	"github.com/plcert/plcert/internal/algebra/circuit"
)

// Logic belongs to circuit.Controller, as do the methods below.
func (a *Abstraction) Logic() *circuit.Model { return a.Model }

// Admit makes an input of a variable that the program never writes.
func (a *Abstraction) Admit(index int) {
	bit := &a.Bits[index]
	bit.Role, bit.Next, a.Inputs[bit.Name] = circuit.Input, circuit.False, a.storage[bit.Name]
}

// Set gives an input a value, which it has until it is set again.
func (a *Abstraction) Set(input, text string) error {
	storage := a.Inputs[input]
	if storage == nil {
		return fmt.Errorf("%q is no input", input)
	}
	v, err := a.dialect.ParseCell(storage.Type, text)
	if err == nil {
		a.held[storage] = v
		storage.Set(v)
	}
	return err
}

// Scan runs the program itself, not its model.
func (a *Abstraction) Scan() error {
	_, err := a.Runner.Scan(nil)
	for storage, v := range a.held { // The program may have written to them.
		storage.Set(v)
	}
	return err
}

// Present is the value that the runner has for a bit.
func (a *Abstraction) Present(bit circuit.Bit) bool {
	if number, isState := a.numbers[bit.Name]; isState {
		return a.storage[bit.Name].Int() == number
	}
	return a.storage[bit.Name].Bool()
}

// Doubled names the first step that has had two tokens, with its place.
func (a *Abstraction) Doubled() string {
	if step := a.Runner.Doubled(); step != nil {
		return fmt.Sprintf("%s (%s)", step.Name, step.Where())
	}
	return ""
}
