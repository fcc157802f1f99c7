package volume

import (
	"fmt"
	"io/fs"
	"regexp"
	"slices"
	"strings"
)

// A Name is a file name of TOPS-10, in capitals: six characters and three.
type Name struct{ Base, Ext string }

func (n Name) String() string { return strings.TrimSuffix(n.Base+"."+n.Ext, ".") }

// Legal reports whether a host file may have this name as it stands.
func (n Name) Legal() bool { return n.Base != "" && !strings.ContainsAny(n.Base+n.Ext, `/\.:*?"<>|`) }

// A character that host names cannot have is written as in a URL.
var escapes, unescapes = func() (*strings.Replacer, *strings.Replacer) {
	var to, from []string
	for _, c := range `/\.:*?"<>|` {
		code := fmt.Sprintf("%%%02X", c)
		to, from = append(to, string(c), code), append(from, code, string(c))
	}
	return strings.NewReplacer(to...), strings.NewReplacer(from...)
}()

// Host returns the name that a new file gets on the host.
func (n Name) Host() string {
	return strings.ToLower(Name{escapes.Replace(n.Base), escapes.Replace(n.Ext)}.String())
}

func cut(s string, length int) string {
	return strings.TrimRight(string([]rune(s)[:min(length, len([]rune(s)))]), " ")
}

// Shorten returns the name under which a host file is known, and whether that is all of it.
func Shorten(host string) (n Name, whole bool) {
	base, ext := strings.ToUpper(host), ""
	if dot := strings.LastIndexByte(base, '.'); dot >= 0 {
		base, ext = base[:dot], base[dot+1:]
	}
	if strings.Contains(host, "%") {
		base, ext = unescapes.Replace(base), unescapes.Replace(ext)
	}
	n = Name{cut(base, 6), cut(ext, 3)}
	return n, n.Base == base && n.Ext == ext
}

// Find returns the host name of a file: the same name in any letter case, or
// else the one longer name that starts so, with or without its spaces.
func Find(v Volume, n Name) (string, error) {
	lower := n.Host()
	if short, whole := Shorten(lower); short == n && whole {
		if f := folderOf(v); f != nil && f.surelyHas(lower) {
			return lower, nil
		}
	}
	same, longer, err := matches(v, n)
	if len(same) == 0 {
		same = longer
	}
	switch {
	case err != nil:
		return "", err
	case len(same) == 0:
		return "", fs.ErrNotExist
	case slices.Contains(same, lower):
		return lower, nil
	case len(same) > 1:
		return "", fmt.Errorf("%s is ambiguous: it fits %q and %q", n, same[0], same[1])
	}
	return same[0], nil
}

// Place returns the host name under which a file is to be written: that of the
// file it supersedes, or a new one in lower case. A longer name is never superseded.
func Place(v Volume, n Name) string {
	lower := n.Host()
	if same, _, _ := matches(v, n); len(same) > 0 && !slices.Contains(same, lower) {
		return same[0]
	}
	return lower
}

// backupName matches the copies that editors, and our own commands, keep of a file.
var backupName = regexp.MustCompile(`~[0-9]*$`)

// shortNames returns the names under which a guest finds a host file. A backup has none, unless its name fits whole.
func shortNames(host string) []Name {
	short, whole := Shorten(host)
	if !whole && backupName.MatchString(host) {
		return nil
	}
	if closedUp, _ := Shorten(strings.ReplaceAll(host, " ", "")); closedUp != short {
		return []Name{short, closedUp}
	}
	return []Name{short}
}

// matches returns the host files that have exactly this name, and those whose longer names are cut to it.
func matches(v Volume, n Name) (same, longer []string, err error) {
	var names []string
	if folder := folderOf(v); folder != nil {
		names, err = folder.filesNamed(n)
	} else {
		names, err = v.Names(func(host string) bool { return slices.Contains(shortNames(host), n) })
	}
	for _, host := range names {
		if short, whole := Shorten(host); short == n && whole {
			same = append(same, host)
		} else {
			longer = append(longer, host)
		}
	}
	return same, longer, err
}
