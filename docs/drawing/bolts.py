"""Bolted and pinned joints, and the bolts themselves."""

from ._beams import pull, pulled
from .kit import DARK, MID, WHITE, Point, Sketch, View, arc, polar, rect, sketch


def _hexagon(s: Sketch, x: float, half: float, y0: float, y1: float) -> None:
    """A head or nut on an upright bolt, from the side."""
    s.part(rect(x - half, y0, x + half, y1), DARK)
    s.part(rect(x - half / 2, y0, x + half / 2, y1), MID)


def _bolt(s: Sketch, x: float, top: float, bottom: float, radius: float = 8) -> None:
    """An upright bolt that grips from `top` to `bottom`."""
    s.part(rect(x - radius, top, x + radius, bottom + 2.2 * radius), MID)
    _hexagon(s, x, 1.9 * radius, top - 1.3 * radius, top)
    _hexagon(s, x, 1.9 * radius, bottom, bottom + 1.5 * radius)


def _heads(view: View, rows: tuple[float, ...], y: float) -> None:
    """Two lines of bolt heads on the level `y`."""
    for z in (30, -30):
        for x in rows:
            view.prism([polar((x, z), 11, turn) for turn in range(0, 360, 60)], "y", (y, y + 7))


@sketch("bolted-joint", "A bolted joint with a cover on each side; the plates crack at a row of holes")
def double_cover(s: Sketch) -> None:
    v = View(s, (240, 88))
    with pulled(v, 150, -7):
        v.box((-100, 100), (-23, -14), (-60, 60))
        v.box((-150, -3), (-14, 0), (-60, 60))
        v.box((3, 150), (-14, 0), (-60, 60))
        v.box((-100, 100), (0, 9), (-60, 60))
    _heads(v, (-75, -28, 28, 75), 9)
    s.crack(v(28, 0, -60), v(28, 9, -60), v(28, 9, -42))
    s.crack(v(75, -14, -60), v(75, 0, -60))

    s.section(rect(70, 222, 236, 250))
    s.section(rect(244, 222, 410, 250))
    for y in (205, 250):
        s.section(rect(120, y, 360, y + 17), -1)
    for x in (150, 206, 274, 330):
        _bolt(s, x, 205, 267)
    s.crack((342, 222), (342, 250))
    s.crack((262, 205), (262, 222))
    pull(s, 70, 410, 236)


@sketch("bolted-joint-single", "A one-sided bolted lap joint; the plate cracks at the first row of holes")
def single_lap(s: Sketch) -> None:
    v = View(s, (240, 88))
    s.stress(v(-156, -7, 0), v(-204, -7, 0))
    v.box((-150, 60), (-14, 0), (-60, 60))
    v.box((-60, 150), (0, 14), (-60, 60))
    s.stress(v(156, 7, 0), v(204, 7, 0))
    _heads(v, (-30, 30), 14)
    s.crack(v(30, 0, -60), v(30, 14, -60), v(30, 14, -42))

    s.section(rect(70, 236, 310, 262))
    s.section(rect(170, 210, 410, 236), -1)
    for x in (205, 275):
        _bolt(s, x, 210, 262)
    s.crack((287, 210), (287, 236))
    s.stress((64, 249), (22, 249))
    s.stress((416, 223), (458, 223))


@sketch("pin-plate", "An eyebar on its pin; it cracks from the hole across the net section")
def pin_plate(s: Sketch) -> None:
    eye = (310, 155)
    neck: list[Point] = [(80, 113), *arc(polar(eye, 170, 136), 76, 270, 316)]
    s.part([*neck, *arc(eye, 94, 136, -136), *((x, 310 - y) for x, y in reversed(neck))])
    s.part(arc(eye, 40), WHITE)
    s.section(arc((313, 155), 37))
    s.hidden((310, 48), (310, 115))
    s.hidden((310, 195), (310, 268))
    s.note((310, 280), "net section")
    s.crack((310, 115), (310, 80))
    s.crack((310, 195), (310, 230))
    s.stress((74, 155), (26, 155))
    s.stress((313, 155), (450, 155))
    s.leader((292, 168), (222, 252), "pin", note=True)


@sketch("bolt", "A bolt in tension; it cracks at the root of the first thread in the nut")
def bolt(s: Sketch) -> None:
    thread: list[Point] = [(240 + 6 * step, 130 + 8 * (step % 2)) for step in range(28)]
    s.part([(115, 130), *thread, *((x, 320 - y) for x, y in reversed(thread)), (115, 190)], MID)
    for x, y in thread[::2]:
        s.thin((x, y), (x, 320 - y))
    for x0, x1 in ((76, 115), (330, 378)):
        s.part(rect(x0, 106, x1, 214), DARK)
        s.part(rect(x0, 133, x1, 187), MID)
    s.centre((70, 160), (408, 160))
    s.crack((318, 138), (318, 182))
    s.vdim((175, 130), (175, 190), 175, "diameter", side="above")
    s.leader((318, 186), (290, 246), "thread root at the nut", note=True)
    pull(s, 70, 408, 160)


@sketch("bolt-shear", "Bolts in single and in double shear; the shank cracks in the shear plane")
def bolt_shear(s: Sketch) -> None:
    s.section(rect(120, 48, 295, 72))
    s.section(rect(185, 72, 360, 96), -1)
    _bolt(s, 240, 48, 96, 15)
    s.crack((225, 72), (255, 72))
    s.stress((114, 60), (66, 60))
    s.stress((366, 84), (414, 84))
    s.caption((120, 118), "Single shear")

    for y in (196, 246):
        s.section(rect(120, y, 295, y + 20))
        s.stress((114, y + 10), (76, y + 10))
    s.section(rect(185, 216, 360, 246), -1)
    _bolt(s, 240, 196, 266, 15)
    for y in (216, 246):
        s.crack((225, y), (255, y))
    s.stress((366, 231), (424, 231))
    s.caption((120, 288), "Double shear")
