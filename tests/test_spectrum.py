import pytest

from kbtool.errors import KbError
from kbtool.tables.options import ReadOptions
from kbtool.tables.spectrum import read_spectrum


@pytest.fixture
def read(tmp_path):
    def run(text, **options):
        (tmp_path / "spectrum.csv").write_text(text, encoding="utf-8")
        return read_spectrum(tmp_path / "spectrum.csv", ReadOptions(**options))

    return run


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("range,count\n125,100000\n50,1204937\n", None),
        ("Stufe;Lastwechsel n;Schwingbreite Δσ [N/mm²]\n1;100.000;125,0\n2;1.204.937;50\n", None),
        ("Δσ,n,N\n125,1e5,524288\n50,1204937,inf\n", None),
        ("range,amplitude,cycles\n125,62.5,1e5\n50,25,1204937\n", None),
        ("max,min,cycles\n100,-25,1e5\n50,0,1204937\n", None),
        ("Stresses in N/mm²\nrange,n [-]\n125,1e5\n50,1204937\n", None),
        ("range [MPa],count\n125 N/mm²,1e5\nrange [MPa],count\n50,1204937\n", None),
        ("Spannungsamplitude;Anzahl\n62,5;100000\n25;1204937\n", "amplitudes, which were doubled"),
        ("range,count\nkN/cm²,-\n12.5,100000\n5,1204937\n", "converted from kN/cm²"),
    ],
)
def test_forms_of_a_spectrum(read, text, note):
    spectrum = read(text)
    assert (spectrum.ranges.tolist(), spectrum.counts.tolist()) == ([125, 50], [100_000, 1_204_937])
    assert note in spectrum.notes[0] if note else not spectrum.notes


def test_means_are_read_or_follow_from_the_extremes(read):
    assert read("range,mean,count\n100,-20,1\n").means.tolist() == [-20]
    assert read("Oberspannung,Unterspannung,Zyklen\n30,-70,1\n").means.tolist() == [-20]
    assert read("range,count\n100,1\n").means is None


@pytest.mark.parametrize("name", ["root amplitude", "sigma_a_nom", "S_alt", "half range", "Δσ/2", "σa top"])
def test_a_chosen_column_of_amplitudes_is_doubled(read, name):
    assert read(f"toe,{name},n\n80,30,1\n", column=name).ranges.tolist() == [60]


@pytest.mark.parametrize("name", ["toe", "sample 1", "DMS 1/2", "oberhalb", "2 sigma_a"])
def test_any_other_chosen_column_is_said_to_be_taken_as_ranges(read, name):
    spectrum = read(f"{name},root,n\n80,30,1\n", column=name)
    assert spectrum.ranges.tolist() == [80]
    assert "taken as ranges" in spectrum.notes[0]


def test_a_maximum_is_never_chosen_as_the_range(read):
    with pytest.raises(KbError, match="neither ranges nor amplitudes"):
        read("max,min,n\n100,-50,1\n", column="max")


def test_counts_that_may_be_shares_are_noted(read):
    assert "shares" in read("range,Häufigkeit\n100,0.3\n50,0.7\n").notes[0]
    assert not read("range,count\n100,0.5\n50,0.5\n").notes


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("125.5,100000\n50,2000\n", "ranges or amplitudes"),
        ("stress,count\n125,100000\n", "ranges or amplitudes"),
        ("Δσ/2,count\n125,100000\n", "ranges or amplitudes"),
        ("range\n125\n", "no column for the numbers of cycles"),
        ("range [kN],count\n125,1\n", "not a unit of stress"),
        ("range,cycles [10^6]\n125,1\n", "as numbers of cycles"),
        ("range,Häufigkeit [%]\n125,30\n", "as numbers of cycles"),
        ("range,count\n125,1\n-5,1\n", "row 3: the stress range is negative"),
        ("range,count\n125,-1\n", "row 2: the count is negative"),
        ("max,min,count\n0,10,1\n", "row 2: the maximum is below"),
        ("range,count\n125,1\nTotal,1\n", "row 3"),
        ("block,range,count\nA,125,1\nB,50,2\nSumme,175,3\n", "row 4: 'Summe' does not start a row of data"),
        ("block,range,count\n1,125,1\n#2,80,2\n3,50,2\n", "row 3: '#2' could start data or a remark"),
        ("range,cycles (cumulative)\n125,1\n", "as numbers of cycles"),
        ("range,cycles [per year]\n125,1\n", "as numbers of cycles"),
        ("All stresses in ksi\nrange,count\n18,1\n", "row 1 speaks of 'ksi'"),
    ],
)
def test_a_doubtful_spectrum_is_refused(read, text, message):
    with pytest.raises(KbError, match=message):
        read(text)
