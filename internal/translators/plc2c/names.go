package plc2c

import (
	"regexp"
	"strconv"
	"strings"
	"unicode"
)

// keywords are those of C up to C23, of GNU C, and of C++, whose compilers may read the declarations.
const keywords = `alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t char16_t char32_t class compl
	concept const const_cast consteval constexpr constinit continue co_await co_return co_yield decltype default delete do double
	dynamic_cast else enum explicit export extern false float for friend goto if inline int long mutable namespace new noexcept
	not not_eq nullptr operator or or_eq private protected public register reinterpret_cast requires restrict return short signed
	sizeof static static_assert static_cast struct switch template this thread_local throw true try typedef typeid typename typeof
	typeof_unqual union unsigned using virtual void volatile while xor xor_eq`

// predefined are macros and tags that the headers which we include have, in standard C or in the GNU dialect.
const predefined = `NULL EOF BUFSIZ NAN INFINITY MAXFLOAT DECIMAL_DIG NFDBITS FD_SETSIZE BYTE_ORDER BIG_ENDIAN LITTLE_ENDIAN PDP_ENDIAN
	FILENAME_MAX FOPEN_MAX TMP_MAX RAND_MAX SIZE_MAX MB_CUR_MAX EXIT_SUCCESS EXIT_FAILURE SEEK_SET SEEK_CUR SEEK_END
	WNOHANG WUNTRACED WSTOPPED WEXITED WCONTINUED WNOWAIT L_tmpnam L_ctermid P_tmpdir math_errhandling errno stdin stdout stderr
	linux unix i386 timeval timespec random_data drand48_data`

// patterned matches the families of such names.
var patterned = regexp.MustCompile(`^((U?INT(\d+|MAX|PTR|_LEAST\d+|_FAST\d+)|PTRDIFF|SIG_ATOMIC|SIZE|WCHAR|WINT)_(MIN|MAX|WIDTH|C)` +
	`|(FLT|DBL|LDBL)_[A-Z_0-9]*[A-Z]|FP_[A-Z_0-9]*[A-Z0]|HUGE_VAL[FL]?|MATH_ERR[A-Z]+|M_(E|LOG2E|LOG10E|LN2|LN10|PI|PI_[24]|[12]_PI|2_SQRTPI|SQRT2|SQRT1_2)` + `)$`)

// ofLibrary matches the types and functions of those headers that a name of ours, with its underscore, could be.
var ofLibrary = regexp.MustCompile(`^([a-z][a-z0-9_]*_([trl]|unlocked|exit)|fd_(set|mask)|u_(char|short|int|long)|aligned_alloc|posix_memalign|explicit_bzero|open_memstream)$`)

var reserved = func() map[string]bool {
	words := map[string]bool{}
	for _, word := range strings.Fields(keywords + " " + predefined) {
		words[word] = true
	}
	return words
}()

// A namer gives out the identifiers of one scope.
type namer struct {
	outer *namer
	taken map[string]bool
	// tried counts the names that were made from each stem.
	tried map[string]int
	given []string
	// members can have the names of types and functions.
	members bool
}

func newNamer(outer *namer) *namer {
	return &namer{outer: outer, taken: map[string]bool{}, tried: map[string]int{}}
}

func newMemberNamer() *namer {
	n := newNamer(nil)
	n.members = true
	return n
}

// name is a new identifier, as near to the user's as C allows.
func (n *namer) name(wish string) string {
	name := strings.Map(func(r rune) rune {
		if r <= unicode.MaxASCII && (unicode.IsLetter(r) || unicode.IsDigit(r)) {
			return r
		}
		return '_'
	}, strings.TrimLeft(wish, "#%"))
	switch {
	case name == "" || unicode.IsDigit(rune(name[0])):
		name = "n" + name
	case name[0] == '_':
		name = "u" + name
	case strings.HasPrefix(name, "plc_") || strings.HasPrefix(name, "PLCERT_"):
		name = "u_" + name
	case reserved[name] || patterned.MatchString(name) || !n.members && (headerOf[name] != "" || ofLibrary.MatchString(name)):
		name += "_"
	}
	return n.own(name)
}

// own is a new identifier from one that is fit for C.
func (n *namer) own(stem string) string {
	name := stem
	for n.taken[name] || n.outer != nil && n.outer.taken[name] {
		n.tried[stem]++
		name = stem + "_" + strconv.Itoa(n.tried[stem]+1)
		if len(stem) == 1 {
			name = stem + strconv.Itoa(n.tried[stem]+1)
		}
		if patterned.MatchString(name) {
			name += "_"
		}
	}
	n.taken[name], n.given = true, append(n.given, name)
	return name
}
