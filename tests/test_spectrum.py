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


def test_a_chosen_column_holds_ranges_unless_it_says_amplitude(read):
    text = "toe,root amplitude,n\n80,30,1\n"
    assert read(text, column="toe").ranges.tolist() == [80]
    assert read(text, column="root amplitude").ranges.tolist() == [60]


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
    ],
)
def test_a_doubtful_spectrum_is_refused(read, text, message):
    with pytest.raises(KbError, match=message):
        read(text)
