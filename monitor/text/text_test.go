package text

import (
	"bytes"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"
)

func decode(t *testing.T, s string) string {
	codes, _, err := SAIL.Decode([]byte(s))
	if err != nil {
		t.Fatalf("%q: %v", s, err)
	}
	return string(codes)
}

func TestFilesAsPeopleHaveThem(t *testing.T) {
	const clean, want = "X ← ¬A;\nY ← \"B\"\n", "X _ \x05A;\r\nY _ \"B\"\r\n"
	utf16 := func(order unicode.Endianness, mark unicode.BOMPolicy) string {
		s, _ := unicode.UTF16(order, mark).NewEncoder().String(clean)
		return s
	}
	for name, file := range map[string]string{
		"clean":                   clean,
		"CR LF":                   strings.ReplaceAll(clean, "\n", "\r\n"),
		"CR":                      strings.ReplaceAll(clean, "\n", "\r"),
		"a byte-order mark":       "\ufeff" + clean,
		"UTF-16":                  utf16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16 with no mark":     utf16(unicode.BigEndian, unicode.IgnoreBOM),
		"no last line end":        strings.TrimSpace(clean),
		"padding":                 strings.ReplaceAll(clean, "\n", "\n\x00\x00\x00"),
		"7-bit codes":             "X _ \x05A;\nY _ \"B\"\n",
		"curly quotes":            "X ← ¬A;\nY ← “B”\n",
		"line numbers":            "00100\tX ← ¬A;\n00200\tY ← \"B\"\n",
		"line numbers, as packed": "0010\xb0\tX _ \x05A;\r\n\x000020\xb0\tY _ \"B\"\r\n",
	} {
		if got := decode(t, file); got != want {
			t.Errorf("%s gives %q", name, got)
		}
	}
	const directory = "COMMENT ⊗   VALID 00002 PAGES\nC REC  PAGE   DESCRIPTION\nC00001 00001\nC⊗;\n\f"
	if got := decode(t, directory+clean); got != strings.Repeat("\r\n", 4)+"\f"+want {
		t.Errorf("with a directory page: %q", got)
	}
	if got := decode(t, "\xacA"); got != "\x05A\r\n" {
		t.Errorf("Windows-1252 gives %q", got)
	}
}

func TestUnderbar(t *testing.T) {
	if narrow, wide := decode(t, "A_B"), decode(t, "A_B←"); narrow != "A_B\r\n" || wide != "A\x18B_\r\n" {
		t.Errorf("got %q and %q", narrow, wide)
	}
}

func TestMissingCharacter(t *testing.T) {
	if _, _, err := SAIL.Decode([]byte("A\n≠ é")); err == nil || !strings.HasPrefix(err.Error(), "2:3: the machine has no character 'é'") {
		t.Error(err)
	}
}

// What the machine writes, it reads back.
func TestRoundTrip(t *testing.T) {
	code := rapid.ByteRange(1, 0o176).Filter(func(c byte) bool { return c != '\r' && c != '\n' && c != Altmode })
	rapid.Check(t, func(t *rapid.T) {
		codes := append(rapid.SliceOfN(code, 1, 12).Draw(t, "codes"), '\r', '\n')
		if got, _, err := SAIL.Decode(SAIL.Encode(codes)); err != nil || !bytes.Equal(got, codes) {
			t.Fatalf("got %q, %v", got, err)
		}
		if got := bytes.TrimRight(Unpack(Pack(codes)), "\x00"); !bytes.Equal(got, codes) {
			t.Fatalf("packed and unpacked: %q", got)
		}
	})
}

func FuzzDecode(f *testing.F) {
	for _, seed := range []string{"A ← B\r\n", "\xff\xfeA\x00", "00100\tA\n", "COMMENT ⊗ VALID 1 PAGES C⊗;"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		codes, _, _ := SAIL.Decode(data)
		if bytes.ContainsFunc(codes, func(r rune) bool { return r > Rubout }) || len(codes) > 0 && codes[len(codes)-1] != '\n' {
			t.Fatalf("got %q", codes)
		}
	})
}

// BenchmarkDecode shows that the cost of a byte does not grow with the file.
func BenchmarkDecode(b *testing.B) {
	for _, lines := range []int{5000, 50000} {
		data := []byte(strings.Repeat("IF X ≠ Y THEN OLD_LIST ← CAR X CONS L ELSE PRINT Y; % why %\r\n", lines))
		b.Run(strconv.Itoa(lines), func(b *testing.B) {
			b.SetBytes(int64(len(data)))
			for b.Loop() {
				Reader{Charset: SAIL, Syntax: MLISP}.Read(data)
			}
		})
	}
}
