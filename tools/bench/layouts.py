# SPDX-License-Identifier: LGPL-2.1-or-later

"""Holds rarer layouts against common ones. As a program, it prints the pairs of RARER."""

from results import Job, Results


def beside(other: str, twins: dict[str, str], written: bool = True) -> dict[str, str]:
    """Each format's pairs with another, and those of its twin."""
    pairs = {f"{rare}:{other}": f"{twin}:{other}" for rare, twin in twins.items()}
    if written:
        pairs |= {f"{other}:{rare}": f"{other}:{twin}" for rare, twin in twins.items()}
    return pairs


# By kind: each pair, and the nearest one of common formats that has the same arithmetic.
RARER = {
    "Packed YCbCr of 8 bits": beside("bgra", dict.fromkeys(("vyu444", "uyva", "ayuv"), "yuv444p")),
    "YCbCr of 10 bits": {
        **beside("bgra", {"nv20": "p010", "xv30": "yuv444p10", "v30x": "yuv444p10",
                          "yuv444p10msb": "yuv444p10"}),
        "yuv440p10:bgra": "yuv420p10:bgra"},
    "YCbCr of 12 and 16 bits": {
        **beside("rgb48le", {"p212": "yuv422p12", "y212": "yuv422p12", "y216": "yuv422p16",
                             "p412": "yuv444p12", "xv36": "yuv444p12", "yuv444p12msb": "yuv444p12",
                             "xv48": "yuv444p16", "ayuv64": "yuv444p16"}),
        "yuv440p12:rgb48le": "yuv420p12:rgb48le"},
    "`rgb565` and `rgb555`": {
        **beside("yuv420p", dict.fromkeys(("rgb565le", "bgr555be"), "bgra")),
        **beside("yuv444p", {"rgb565le": "bgra"})},
    "Other planes of RGB": {
        **beside("yuv420p10", {"gbrp10msb": "gbrp10", "gbrp12msb": "gbrp12"}),
        **beside("yuv420p10", {"gbrp16be": "gbrp16", "gbrpf16be": "gbrpf16",
                               "gbrpf32be": "gbrpf32"}, written=False)},
    "Packed and grey floats": {
        **beside("yuv420p10", dict.fromkeys(("rgbf32", "rgbaf32"), "gbrpf32")),
        **beside("yuv420p10", dict.fromkeys(("rgbf16", "rgbaf16", "grayf16", "yaf16"), "gbrpf16"),
                 written=False),
        **beside("yuv420p10", dict.fromkeys(("rgbf32be", "grayf32", "yaf32"), "gbrpf32"),
                 written=False)},
    "Those YCbCr formats to 4:2:0": {
        "ayuv:yuv420p": "yuv444p:yuv420p",
        **beside("yuv420p10", {"xv30": "yuv444p10", "y212": "yuv422p12", "xv36": "yuv444p12"},
                 written=False)},
    "Grey output": {"rgb24:gray": "rgb24:yuv420p", "bgra:gray": "bgra:yuv420p",
                    "bgra:gray10": "bgra:p010", "rgb48le:gray10": "rgb48le:yuv420p10",
                    "gbrpf32:gray10": "gbrpf32:yuv420p10"},
}


def nearest_main_pair(pair: str) -> str:
    """By the bytes of a pixel. 4:2:2 is held to 4:2:0, which is the faster of its neighbours."""
    source, target = pair.split(":")
    forward = "g" in source
    rgb, ycbcr = (source, target) if forward else (target, source)
    rgb = "rgb24" if rgb in ("rgb24", "bgr24", "gbrp") else "bgra"
    has_nv12 = ycbcr.startswith("nv") and forward == (rgb == "bgra")
    full_chroma = "444" in ycbcr or ycbcr in ("nv24", "nv42", "vuya", "vuyx", "uyva", "ayuv")
    ycbcr = "yuv444p" if full_chroma else "nv12" if has_nv12 else "yuv420p"
    return f"{rgb}:{ycbcr}" if forward else f"{ycbcr}:{rgb}"


def shares_of_main_pairs(results: Results) -> dict[Job, float]:
    """The best tier's speed on each other layout, over that on the nearest main pair."""
    shares = {}
    for job in results.jobs("1080p"):
        nearest = job._replace(pair=nearest_main_pair(job.pair))
        ours, theirs = results.rate(job, results.best), results.rate(nearest, results.best)
        if nearest != job and ours and theirs:
            shares[job] = ours / theirs
    return shares


def shares_of_twins(results: Results, twins: dict[str, str], tier: str) -> dict[Job, float | None]:
    """A tier's accurate speed on some pairs of RARER, with the default chroma, over its twin's."""
    def rate(pair: str) -> float | None:
        return results.rate(Job("1080p", pair, "bt709", "linear"), tier)

    return {Job("1080p", pair, "bt709", "any"): ours / theirs
            for pair, twin in twins.items() if (ours := rate(pair)) and (theirs := rate(twin))}


if __name__ == "__main__":
    print(",".join(dict.fromkeys(pair for twins in RARER.values()
                                 for both in twins.items() for pair in both)))
