package syntax

// IsWaters reports whether a file is a module of Waters or Supremica.
func IsWaters(file File) bool {
	root := rootTag(file)
	return root == "Module" || root == "" && hasExtension(file, ".wmod")
}
