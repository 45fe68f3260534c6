"""Circular tubes that end on a plate, a flange or a solid part, or that carry a disc."""

import math

from ._joint_shapes import across, pull
from ._tube_shapes import girth_crack, girth_weld, moved, side_view, tube
from .kit import DARK, LIGHT, MID, Sketch, arc, rect, sketch


@sketch("tube-to-plate", "A slotted tube welded over a plate; the tube cracks where the plate ends")
def slotted(s: Sketch) -> None:
    s.part([(176, 58), (226, 22), (414, 22), (414, 154), (226, 154), (176, 118)], LIGHT)
    s.part(rect(96, 58, 320, 118), MID)
    for y, way in ((58, -1), (118, 1)):
        s.weld([(176, y), (320, y), (320, y + 8 * way), (187.1, y + 8 * way)])
        s.crack((173, y), (173, y - 20 * way))
    s.centre((96, 88), (330, 88))
    s.stress((150, 88), (110, 88))
    s.stress((420, 88), (460, 88))
    s.vdim((96, 58), (96, 118), 78, "diameter")
    s.angle((176, 58), 0, math.degrees(math.atan2(36, 50)), 54, "end_angle", at=(234, 36), anchor="start")

    s.section(rect(96, 208, 320, 217))
    s.section(rect(96, 259, 320, 268))
    s.part(rect(96, 217, 320, 259), LIGHT)
    s.section(rect(176, 230, 414, 246), -1)
    s.stress((90, 238), (50, 238))
    s.stress((420, 238), (460, 238))
    across(s, 124, (208, 217), "thickness", 182)
    across(s, 394, (230, 246), "attachment_thickness", 194)
    s.caption((240, 296), "Section across the plate")


@sketch("tube-flattened", "A flattened tube butt welded to a plate; it cracks at the weld toe")
def flattened(s: Sketch) -> None:
    s.part([(96, 52), (190, 52), (262, 34), (296, 34), (296, 134), (262, 134), (190, 116), (96, 116)], MID)
    s.thin((262, 34), (262, 134))
    s.thin((190, 52), (190, 116))
    s.part(rect(312, 34, 414, 134), LIGHT)
    s.weld(rect(294, 34, 314, 134))
    s.centre((96, 84), (284, 84))
    s.crack((291, 56), (291, 112))
    s.stress((160, 84), (116, 84))
    s.stress((420, 84), (460, 84))
    s.vdim((96, 52), (96, 116), 78, "diameter")

    wall = [(96, 32), (190, 32), (262, 10), (304, 10), (304, 0), (260, 0), (188, 22), (96, 22)]
    s.part([(96, 216), (188, 216), (260, 238), (188, 260), (96, 260)], LIGHT)
    for way in (-1, 1):
        s.section(moved((0, 238), wall, flip_y=way))
    s.section(rect(304, 228, 414, 248), -1)
    for way in (-1, 1):
        s.weld(moved((304, 238), [(-2, 0), (-11, 10), (-5, 14), (5, 14), (11, 10), (2, 0)], flip_y=way))
    s.crack((292, 228), (292, 242))
    pull(s, (96, 238), (414, 238))
    across(s, 124, (206, 216), "thickness", 180)
    across(s, 394, (228, 248), "attachment_thickness", 196)
    s.leader((304, 254), (316, 282), "welded from both sides", note=True)


@sketch("tube-flange", "A tube welded into a flat flange; the tube cracks at the weld toe")
def flange(s: Sketch) -> None:
    v = side_view(s, (186, 76))
    s.stress((156, 76), (112, 76))
    tube(v, 64, (-12, 0))
    for angle in (22.5, 67.5, 112.5, 157.5, 202.5, 247.5, 292.5, 337.5):
        turn = math.radians(angle)
        v.bore(arc((53 * math.cos(turn), 53 * math.sin(turn)), 4.5), "x", 0)
    girth_weld(v, (0, 9), (42, 33))
    tube(v, 33, (9, 150), 5)
    girth_crack(v, 33, 13)
    s.stress((354, 76), (394, 76))

    for x, butt in ((86, True), (290, False)):
        s.section(rect(x - 4, 168, x + 44, 262 if butt else 226), -1)
        if butt:
            s.section(rect(x + 44, 226, x + 136, 262))
            s.weld(moved((x + 44, 226), [(0, -18), (7, -9), (16, -3), (30, 0), (0, 29)]))
            s.line((x + 44, 255), (x + 44, 262), width=2.6)
            s.vdim((x + 44, 255), (x + 44, 262), x - 16, "root_face", at=(x - 18, 236), anchor="end")
        else:
            s.section(rect(x + 22, 226, x + 136, 262))
            s.fillet((x + 44, 226), 30, -26)
            s.fillet((x + 22, 226), -22, 22)
        s.crack((x + 74, 226), (x + 74, 248))
        s.stress((x + 142, 244), (x + 176, 244))
        across(s, x + 118, (226, 262), "thickness", 206)
        s.caption((x + 66, 296), "Butt weld, toe ground" if butt else "Fillet welds")


@sketch("tube-to-solid", "A tube welded to a solid part; the weld cracks from its root")
def solid(s: Sketch) -> None:
    v = side_view(s, (240, 70))
    v.cylinder((0, 0), 24, "x", (-136, -76), DARK)
    v.cylinder((0, 0), 40, "x", (-76, -6), DARK)
    s.note((190, 124), "solid")
    girth_weld(v, (-6, 6), (41, 41))
    tube(v, 40, (6, 130), 5)
    girth_crack(v, 41, 0)
    pull(s, (96, 70), (384, 70))

    for x, caption in ((58, "Butt weld to a bar"), (218, "On backing"), (372, "Two fillet welds")):
        at = (x, 200)
        if x == 58:
            s.section(moved(at, rect(-42, 0, 0, 72)), -1)
        elif x == 218:
            s.section(moved(at, [(-42, 0), (0, 0), (0, 26), (34, 26), (34, 72), (-42, 72)]), -1)
        else:
            s.section(moved(at, rect(-36, -32, 0, 72)), -1)
        s.section(moved(at, rect(0, 0, 62, 26)))
        if x == 372:
            s.fillet(at, 22, -22)
            s.fillet((x, 226), 22, 22)
            s.crack(at, (x + 11, 189))
        else:
            s.weld(moved(at, [(-4, 0), (4, -6), (18, -6), (27, 0), (9, 26), (0, 26)]))
            s.crack((x + 8, 226), (x + 8, 205))
        s.stress((x + 67, 213), (x + 97, 213))
        s.caption((x + 18, 292), caption)


@sketch("tube-collar", "A disc welded round a continuous tube; the tube cracks at the weld toe")
def collar(s: Sketch) -> None:
    v = side_view(s, (240, 82))
    tube(v, 33, (-130, -5))
    tube(v, 66, (-5, 5))
    girth_weld(v, (5, 14), (42, 33))
    tube(v, 33, (14, 130), 5)
    girth_crack(v, 33, 18)
    pull(s, (98, 82), (382, 82))

    s.section(rect(100, 240, 380, 266))
    s.section(rect(227, 176, 253, 240), -1)
    s.fillet((227, 240), -24, -24)
    s.fillet((253, 240), 24, -24)
    s.crack((277, 240), (277, 259))
    pull(s, (100, 253), (380, 253))
    s.leader((255, 190), (290, 186), "disc", note=True)
    s.caption((240, 292), "Section of the wall, which runs through")
