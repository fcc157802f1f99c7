// Package originals knows the genuine LISP 1.6 and MLISP that survive on a
// Tymshare tape: which files they are, and where a user's copies are kept. The
// files themselves may not be shipped, so the user installs them.
package originals

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"

	"pdp10/monitor/volume"
)

// Address is the folder sys of the public repository, at the commit whose files Files describes.
const Address = "https://raw.githubusercontent.com/TYMCOM-X/169273.tape/abc68e373db6be0104efe986d23624462ef691b9/sys"

// A File is one of the originals.
type File struct {
	Name, What string
	// Size and Distributed, a SHA-256, are those of the file in the repository.
	Size        int
	Distributed string
	// Restored is the SHA-256 of the file as it was on the tape, if that differs.
	Restored string
}

// Files are all that a system needs.
var Files = []File{
	{"lisp.sav", "Stanford LISP 1.6", 30805,
		"7c4f120386c32b9bcbfb0d6303f9d922b951a82595929f8aa371fab45b72ee93",
		"51721e5cd8102a3fd22abc982a199d228c0a503964e2394b4203340cca66f058"},
	{"mlisp.sav", "MLISP, of an edition before AIM-135", 119490,
		"15049116be49983ae47220589f7a729b602310a8a1efbc94ae525d10989642ba",
		"485398469e483dcf8dad3b2422436ed56977a158564d197d839baaceea036c84"},
	{"mlispc.sav", "the same, with the compiler", 151060,
		"a221f0c39cc524959758a99372655f18f131e030c09c4ce061e113dd3803fcca",
		"e931cc9c1ef61b5117c91f7a66c6978f3992ff6074000e62669bb199cff74575"},
	{"complr.sav", "the LISP compiler", 123455,
		"65bd91a85782e48ffd301c18e73b714e23c3af18b242995571db4c137bc11b67",
		"3fdd70b8800cdf601d0c0049747037dbcc3cd7e382c38871a6c71ee9c55a6669"},
	{"reduce.sav", "REDUCE 2, of October 1973", 202840,
		"03179bdfb1eae77329872b448857c3af8a9780dd907b3ebc4bbbfb6f32cbdf60",
		"bb0c3c244c21606d0c4dfd1f8cc9c0017de56df11ce7db50acdadbbbe07aa8d8"},
	{"lisp.lsp", "what LISP reads as it starts", 6100,
		"638f5b27898fa448b29ea7bbd480fc788875903cc4477b281f1fd43010e83473", ""},
	{"lisp.lod", "LISP's loader", 19335,
		"29c9786d01fe2a6d24bc4de0722ccc247810864571dada235ccdbda49e808842",
		"e605f61ce4db50d8c947547a96796915a0cb25bf946dd14fe92d85f48868efbe"},
	{"lisp.sym", "the loader's symbols", 1240,
		"1927c7d1584204fc7da5be078ba1a1b6284cc3ca98b10fb5d75db4ba783fd365", ""},
	{"lap", "the assembler LAP", 11300,
		"ffb98f9808f154ba653619f528612d9823626cf6c3f418efafe8c0707d76d637", ""},
	{"grin", "the printer GRINDEF", 4130,
		"ca6ec40f3f0a9d04751ee5cd3d597a69636a9577e11a65d05c9204095b800501", ""},
	{"trace", "TRACE", 5340,
		"2baaa58d8b51fb1421402f92df9bb1f21614ee7c2e762b79a1040a8881d701d6", ""},
	{"smile", "SMILE, which files definitions", 7475,
		"a893d8f595f32372beea643dee9f1102ffaf5d459c9c974c6d94883b6a4a6034", ""},
}

// Tools are DEC's and Stanford's programs for machine code. They are installed if the source has them, and are on SYS: in both systems.
var Tools = []File{
	{"macro.shr", "DEC's assembler", 34570,
		"83f6aee375cd7db12b3bd2a3cb0b03066b0213957ead8907dccc9124159bb134",
		"e4608330eb6c5578b85301e1909b3fca36c875ff967eee5781ceb6c2aa2e6615"},
	{"fail.sav", "Stanford's assembler", 60480,
		"3e1d5e603a15faa1c2f904880e5ba8630da0a560c940382f4d7f064d59ef1c8b",
		"b81ebc477870ddbfb66c8146546ac7d5c75971d0d74b038acef3e967afa85361"},
	{"loader.sav", "DEC's loader", 29370,
		"4fb25358096a7674714e6740a9231610833e92bca6049ae68e892b00b8e4ef99",
		"d8a884ef1abfd23a65567336fd82381f68c400724f26af5ba7495c0fd856d99d"},
	{"jobdat.rel", "the job data area's symbols, for the loader", 910,
		"0ac057bc32608031a37fa86a38c3c17e88708e181cc898b214f99c460e20863e", ""},
	{"ddt.sav", "DEC's debugger", 29810,
		"258596207015d8e47b939d210ac680f08625f17d303dd008357ee5a965f80a55",
		"675cce67c54ff7316521fa26a880ef44066499a3c5cb4fcbf038618e45f449a8"},
	{"ddt.rel", "the same, to load with a program", 32515,
		"ab298fbb2c4d75c7d8cb8f0f3b40405c42a780ab1788591a8c67d035c6014b47",
		"7d4408f591d164bd6eb37f3340480b7e641943bfa685f95066002e0cb90b2072"},
}

func sum(data []byte) string { return fmt.Sprintf("%x", sha256.Sum256(data)) }

// isWhole reports whether data is the file as it was on the tape.
func (f File) isWhole(data []byte) bool {
	if f.Restored != "" {
		return sum(data) == f.Restored
	}
	return sum(data) == f.Distributed
}

// Home returns $PDP10_HOME, or else the platform's folder for a user's data.
func Home() (string, error) {
	if home := os.Getenv("PDP10_HOME"); home != "" {
		return home, nil
	}
	var base string
	var err error
	switch runtime.GOOS {
	case "windows":
		base, err = os.UserCacheDir() // %LocalAppData%
	case "darwin":
		base, err = os.UserConfigDir() // ~/Library/Application Support
	default:
		if base = os.Getenv("XDG_DATA_HOME"); !filepath.IsAbs(base) {
			base, err = os.UserHomeDir()
			base = filepath.Join(base, ".local", "share")
		}
	}
	if err != nil {
		return "", fmt.Errorf("%w: set PDP10_HOME to a folder", err)
	}
	return filepath.Join(base, "pdp10"), nil
}

// A Store is a folder for a set of files.
type Store struct {
	Folder string
	Files  []File
	// Optional are files that it can do without.
	Optional []File
}

// UserStore returns the store of the originals in Home.
func UserStore() (Store, error) {
	home, err := Home()
	return Store{filepath.Join(home, "originals"), Files, Tools}, err
}

// UserTools returns a volume of the Tools that the user has installed, or nil.
func UserTools() volume.Volume {
	s, err := UserStore()
	if err != nil {
		return nil
	}
	return installedTools{volume.ReadOnly{FS: os.DirFS(s.Folder)}}
}

type installedTools struct{ volume.Volume }

func (t installedTools) Names(wanted func(string) bool) ([]string, error) {
	return t.Volume.Names(func(name string) bool {
		return wanted(name) && slices.ContainsFunc(Tools, func(f File) bool { return f.Name == name })
	})
}

var errChanged = errors.New("it is not the tape's file")

// Check returns nil if a file is installed and whole.
func (s Store) Check(f File) error {
	data, err := os.ReadFile(filepath.Join(s.Folder, f.Name))
	if err == nil && !f.isWhole(data) {
		return errChanged
	}
	return err
}

// Open returns the installed files, or says how to get them.
func (s Store) Open() (fs.FS, error) {
	const how = `"pdp10 originals install" gets them from a public archive, or with --from DIR from a copy of it`
	if _, err := os.Stat(s.Folder); errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("the originals are not installed in %s\n%s", s.Folder, how)
	}
	for _, f := range s.Files {
		if err := s.Check(f); err != nil {
			return nil, fmt.Errorf("the originals in %s are damaged: %s: %w\n%s", s.Folder, f.Name, err, how)
		}
	}
	return os.DirFS(s.Folder), nil
}
