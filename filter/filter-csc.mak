# SPDX-License-Identifier: LGPL-2.1-or-later

FATE_FILTER_CSC-$(call ALLYES, CSC_FILTER RAWVIDEO_DEMUXER RAWVIDEO_DECODER RAWVIDEO_ENCODER \
                               FRAMECRC_MUXER FILE_PROTOCOL PIPE_PROTOCOL) += fate-filter-csc
fate-filter-csc: tests/data/vsynth1.yuv
fate-filter-csc: CMD = framecrc -f rawvideo -s 352x288 -pix_fmt yuv420p -i $(TARGET_PATH)/tests/data/vsynth1.yuv -frames:v 5 -vf csc=dir=ycrcb2rgb:format=bgra,csc=format=nv12

FATE_FFMPEG += $(FATE_FILTER_CSC-yes)
fate-filter: $(FATE_FILTER_CSC-yes)
