package plc

// External is the modifier of a function that has only a heading, since its user writes it in C. No reader gives it.
const External = "EXTERNAL IN C"
