package asm

import (
	"fmt"
	"io/fs"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"pdp10/cpu"
	"pdp10/monitor/packing"
	"pdp10/tools/internal/toolchain/dis"
	"pdp10/tools/internal/toolchain/link"
)

// words assembles and links a text, and returns what is loaded from 140 on.
func words(source string) (string, error) {
	return loaded(Source{Name: "t.mac", Data: []byte(source + "\n\tEND\n")})
}

func loaded(source Source) (string, error) {
	result, err := Assemble([]Source{source})
	if err != nil {
		return "", err
	}
	im, err := link.Link([]link.File{{Name: "t.rel", Blocks: result.Blocks}}, false)
	if err != nil {
		return "", err
	}
	return strings.Trim(fmt.Sprintf("%o", im.Low[0o140:]), "[]"), nil
}

func TestWords(t *testing.T) {
	for source, want := range map[string]string{
		"L: MOVE 1,@L+1(2)":                                             "200062000141",
		"move 17+2,3 ; wraps round":                                     "200040000003",
		"CONO PI,1":                                                     "700600000001",
		"EXP 1+2*3,<1+2>*3,7&5!10,1_3,^-0":                              "7 11 15 10 777777777777",
		"EXP ^D10,^B11,1B0,\"AB\",'A',1K":                               "12 3 400000000000 20302 41 1000",
		"EXP 525252525252*2":                                            "652525252524",
		"RADIX 10\n10\nDEC 1.5,-1.0":                                    "12 201600000000 576400000000",
		"XWD 1,2\n-1,,.\nIOWD 3,100":                                    "1000002 777777000141 777775000077",
		"POINT 7,100\nPOINT 6,100(1),35":                                "440700000100 601000100",
		"BYTE (7)1,2(18)3":                                              "4040000060",
		"ASCIZ /ABCDE/\nSIXBIT /A/":                                     "406050342212 0 410000000000",
		"PUSH 1,[5]\nPUSH 1,[5]":                                        "261040000142 261040000142 5",
		"JRST [AOS 1\nJRST .+1]":                                        "254000000141 350000000001 254000000141",
		"SETOM B#\nSETOM A#":                                            "476000000143 476000000142 0 0",
		"OPDEF GO [JRST 1,]\nGO 5":                                      "254040000005",
		"N=0\nREPEAT 3,<N=N+2\nN>":                                      "2 4 6",
		"IFE 0,<1>\nIFN 0,<2>\nIFB <>,<3>":                              "1 3",
		"IFNDEF X,<0> IFDEF X,<1>":                                      "0",
		"IFNDEF X,<X==L>\nX\nL: 0":                                      "141 0",
		"DEFINE M(A)<IRP A,<A\n>>\nM <1,2>":                             "1 2",
		"DEFINE M(A,%L)<%L: A'0,,%L>\nM \\1":                            "10000140",
		"DEFINE M(A)<IRPC A,<\"A\"\n>>\nM XY":                           "130 131",
		"PHASE 5\nL: L\nDEPHASE\n.":                                     "5 141",
		"DEFINE M(B)<IRPC B,<1\n>>\nDEFINE N(X)<M (X)>\nN (<  >)":       "1 1",
		"N==0\nDEFINE L(B)<IRPC B,<N==N+1>>\nL AB\nN":                   "2",
		"X#\nVAR\nY#":                                                   "141 0 143 0",
		"DMOVE 1,2":                                                     "120040000002",
		"EXIT: EXIT":                                                    "140",
		"PJOB 3,\nMOVEM 3,PJOB\nPJOB: 0":                                "47140000030 202140000142 0",
		"XWD 123\nIOWD 5\nASCII //\n1":                                  "123 4 0 1",
		"ARRAY R[2],S[1]\nS\nSTATUS 2,R\nMTREW. 2,":                     "145 62100000143 72100000001 0 0 0",
		"JRST [1\nXLIST]":                                               "254000000141 1",
		"DEFINE P<@5>\nMOVE 1,P\n3B8 ^D1,5":                             "200060000005 3040000005",
		"DEFINE M(W)<IRPC <W>,<\"W\"\nIFIDN <W><B>,<STOPI>>>\nM (ABC)":  "101 102",
		"DEFINE M(A<5>,B<6>)<A+B>\nM\nM (1)\nM (,)":                     "13 7 0",
		"^F1.5B17\n0.1\n^L4":                                            "1400000 175631463146 41",
		"1+<IFE 0,<2> IFN 0,<4>>":                                       "3",
		"L: .IF L,LABEL,<1>\n.IF <L+1>,ABSOLUTE,<2>\n.IFN Q,SYMBOL,<3>": "1 3",
		"JRST L\nJRST [0\nL: 7]":                                        "254000000143 254000000142 0 7",
		"A: A+A\nMOVEI 1,-A\nXWD A/2,A&7":                               "300 201040777640 60000000",
		"EXP X##-1,X*Y##\nXWD X_-3,0\nPRGEND\nX==:1B17+10\nY==:Z##+1\nPRGEND\nZ==:2": "1000007 3000030 100001000000",
		"EXP X##\nPRGEND\nX==:-2":                                    "777777777776",
		"UNIVERSAL U\nK==5\nDEFINE M(A)<A+K>\nPRGEND\nSEARCH U\nM 1": "6",
		"L\n.PSECT P\nL: M\n[L]\n.ENDPS\nM: 0":                       "142 0 141 144 142",
		"H: 0\n.LNKEND 1,H\nA: 0\n.LINK 1,A\nB: 0\n.LINK 1,B":        "142 0 141",
		"1+\x1f\n2":          "3",
		"X=END+1\nX\nEND: 0": "142 0",
	} {
		if got, err := words(source); got != want {
			t.Errorf("%q gives %s, %v", source, got, err)
		}
	}
}

func TestErrors(t *testing.T) {
	for source, want := range map[string]string{
		"0\nJRST BAR":                 "t.mac:2: undefined symbol BAR",
		"A: 0\nA: 0":                  "t.mac:2: A is defined twice",
		"FROB 1,2":                    "t.mac:1: undefined opcode or macro FROB",
		"19":                          "19 is not a number",
		"1/0":                         "division by zero",
		"ASCIZ /open":                 "t.mac:1: the text that starts with '/' is never closed",
		"DEFINE M <":                  `t.mac:1: a "<" is never closed`,
		"DEFINE M <M\n>\nM":           "nested more than 1000 deep",
		"REPEAT 7777777777,<X=1>":     "more than",
		"BLOCK N\nN=1":                "must be defined before it is used",
		"BLOCK 777777\nBLOCK 2":       "does not fit in 256K",
		"EXTERN X\nX":                 "undefined global X",
		"SEARCH NONE":                 "SEARCH NONE needs NONE.UNV",
		"A==:B##\nA\nPRGEND\nB==:A##": "by way of itself",
		strings.Repeat("<", 2000):     "nested more than 1000 deep",
	} {
		if _, err := words(source); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40q gives %v", source, err)
		}
	}
}

// A .UNV file gives what its source does.
func TestUniversalFile(t *testing.T) {
	const definitions = "UNIVERSAL U\nK==1B0\nX==Y##\nOPDEF GO [JRST 1,]\nSYN XWD,PAIR\n" +
		"DEFINE M(A,B<7>,%C)<%C: PAIR A,B ;a comment that makes the text longer than one leaf\n>\nEND\n"
	made, err := Assemble([]Source{{Name: "u.mac", Data: []byte(definitions)}})
	if err != nil {
		t.Fatal(err)
	}
	for name, data := range map[string][]byte{"U.MAC": []byte(definitions), "U.UNV": packing.FiveByte.Pack(made.Universals["U"])} {
		read := func(wanted string) ([]byte, error) {
			if wanted != name {
				return nil, fs.ErrNotExist
			}
			return data, nil
		}
		got, err := loaded(Source{"t.mac", []byte("SEARCH U\nK\nGO X\nM 1\nM 2,3\nPRGEND\nY==:5\nEND\n"), read})
		if got != "400000000000 254040000005 1000007 2000003" {
			t.Errorf("%s gives %s, %v", name, got, err)
		}
	}
}

// The linker gives an expression of externals the value that the assembler gives it when they are known.
func TestPolish(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		expression := rapid.StringMatching(`-?[XY]([-+&!](X|Y|[1-7]{1,6}|<[XY][-+*_][1-7]>|<X/[1-7]>)){0,4}`).Draw(t, "expression")
		form := rapid.SampledFrom([]string{"EXP %s", "MOVEI 1,%s", "XWD %s,5", "BYTE (18) 1,%s"}).Draw(t, "form")
		values := fmt.Sprintf("X==:%o\nY==:%o\n", rapid.IntRange(0, 0o7777).Draw(t, "x"), rapid.IntRange(0, 0o7777).Draw(t, "y"))
		statement := fmt.Sprintf(form, expression) + "\n1\n"
		want, _ := words(values + statement)
		if got, err := words("EXTERN X,Y\n" + statement + "PRGEND\n" + values); got != want || err != nil {
			t.Fatalf("%s gives %s, and not %s: %v", statement, got, want, err)
		}
	})
}

// The disassembler's text gives back the word.
func TestAnyWord(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		field := func(name string, most int) int { return rapid.IntRange(0, most).Draw(t, name) }
		w := cpu.Instruction(field("op", 0o777), field("ac", 0o17), cpu.Addr(field("e", cpu.HalfMask))) | cpu.Word(field("index", 0o37))<<18
		source := dis.Symbols{}.Instruction(w)
		if got, err := words(source); got != fmt.Sprintf("%o", uint64(w)) {
			t.Fatalf("%s gives %s, %v", source, got, err)
		}
	})
}

func FuzzAssemble(f *testing.F) {
	f.Add("DEFINE M(A,%B)<IRP A,<%B: A'1>>\nL:: M <1,2>\nMOVE 1,[POINT 7,L#,6]\nBYTE (3)1,2\nIFN L,<ASCIZ /A/>\nTWOSEG\nRELOC 400000\nEND L")
	f.Fuzz(func(t *testing.T, source string) {
		if _, err := words(source); err != nil && !strings.HasPrefix(err.Error(), "t.") && !strings.Contains(err.Error(), "segment") {
			t.Fatalf("the message names no place: %v", err)
		}
	})
}

// BenchmarkAssemble shows that the cost of a line does not grow with the program.
func BenchmarkAssemble(b *testing.B) {
	for _, lines := range []int{6000, 60000} {
		var source strings.Builder
		for i := range lines {
			fmt.Fprintf(&source, "L%d:\tMOVE 1,[%o]\n", i, i)
		}
		b.Run(fmt.Sprint(lines), func(b *testing.B) {
			for b.Loop() {
				if _, err := words(source.String()); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(b.Elapsed())/float64(b.N*lines), "ns/line")
		})
	}
}
