package cert

// UnprovedC says that a file of C was written for a program. It has no evidence, and says nothing of what the C does.
const UnprovedC = "unproved-c"
