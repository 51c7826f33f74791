# SPDX-License-Identifier: LGPL-2.1-or-later

# Sets csc_ffmpeg_flags to FFmpeg's configure flags for CSC_FFMPEG_COMPONENTS.

macro(csc_enable kind)
    string(JOIN , names ${ARGN})
    list(APPEND csc_ffmpeg_flags --enable-${kind}=${names})
endmacro()

set(csc_ffmpeg_flags --disable-doc --disable-debug)

if(NOT CSC_FFMPEG_COMPONENTS MATCHES "^(bare|everyday|full)$")
    message(FATAL_ERROR
        "CSC_FFMPEG_COMPONENTS is \"${CSC_FFMPEG_COMPONENTS}\", not bare, everyday or full")
endif()

if(NOT CSC_FFMPEG_COMPONENTS STREQUAL "full")
    list(APPEND csc_ffmpeg_flags --disable-everything --disable-autodetect --disable-network)
    csc_enable(protocol file pipe fd)
    csc_enable(indev lavfi)
    csc_enable(demuxer concat nut rawvideo yuv4mpegpipe)
    csc_enable(muxer framecrc framemd5 null nut rawvideo yuv4mpegpipe)
    csc_enable(decoder rawvideo wrapped_avframe)
    csc_enable(encoder rawvideo wrapped_avframe)
    csc_enable(filter color concat crop csc format hflip loop null pad rgbtestsrc scale setfield
        setparams showinfo split testsrc testsrc2 trim vflip)
endif()

if(CSC_FFMPEG_COMPONENTS STREQUAL "everyday")
    set(both_ways aac ac3 alac bmp exr ffv1 flac gif mjpeg mp2 mpeg1video mpeg2video mpeg4 pam
        pcm_f32le pcm_s16be pcm_s16le pcm_s24le pcm_s32le pcm_u8 pfm pgm png ppm prores tiff)
    set(containers aac ac3 avi flac gif h264 hevc image2 image2pipe ivf m4v matroska mjpeg mov mp3
        mpegts ogg wav)
    list(APPEND csc_ffmpeg_flags --enable-zlib)
    csc_enable(decoder ${both_ways} eac3 h264 hevc mp3 mp3float opus vorbis vp8 vp9)
    csc_enable(encoder ${both_ways} prores_ks)
    csc_enable(demuxer ${containers} image_bmp_pipe image_exr_pipe image_jpeg_pipe image_pam_pipe
        image_pfm_pipe image_pgm_pipe image_png_pipe image_ppm_pipe image_tiff_pipe mpegps mpegvideo)
    list(REMOVE_ITEM containers aac)
    csc_enable(muxer ${containers} adts crc framehash hash md5 mp4 mpeg1system mpeg1video
        mpeg2video mpeg2vob webm)
    csc_enable(parser aac ac3 bmp flac gif h264 hevc mjpeg mpeg4video mpegaudio mpegvideo opus png
        pnm vorbis vp8 vp9)
    csc_enable(bsf aac_adtstoasc extract_extradata h264_mp4toannexb hevc_mp4toannexb vp9_superframe)
    csc_enable(filter aformat allrgb allyuv alphaextract alphamerge anull anullsrc aresample
        asetpts atrim blend copy extractplanes fieldorder fps gradients haldclutsrc hstack
        mandelbrot mergeplanes nullsink nullsrc overlay pal100bars pal75bars psnr rotate select
        separatefields setdar setpts setrange setsar settb signalstats sine smptebars smptehdbars
        ssim tile transpose volume vstack weave yadif yuvtestsrc)
endif()

if(NOT CSC_FFMPEG_COMPONENTS STREQUAL "bare" AND NOT CMAKE_CROSSCOMPILING)
    find_package(PkgConfig REQUIRED)
    pkg_check_modules(CSC_XCB QUIET xcb xcb-shape xcb-shm xcb-xfixes)
    if(CSC_XCB_FOUND)
        list(APPEND csc_ffmpeg_flags --enable-libxcb --enable-libxcb-shape --enable-libxcb-shm
            --enable-libxcb-xfixes --enable-indev=xcbgrab)
    endif()
    pkg_check_modules(CSC_X264 QUIET x264)
    if(CSC_FFMPEG_X264 AND CSC_X264_FOUND)
        message(STATUS "libx264 is present, so the ffmpeg binary will be under the GPL "
                       "(-DCSC_FFMPEG_X264=OFF keeps it LGPL)")
        list(APPEND csc_ffmpeg_flags --enable-gpl --enable-libx264 --enable-encoder=libx264)
    endif()
endif()
