package syntax

// IsJump reports whether a file holds jump graphs, by its extension or its version line.
func IsJump(file File) bool { return hasExtension(file, ".jump") || hasVersionLine(file, "jump") }
