# SPDX-License-Identifier: LGPL-2.1-or-later

# Sets csc_ffmpeg_flags to FFmpeg's configure flags for CSC_FFMPEG_COMPONENTS, and
# csc_ffmpeg_libraries to the outside libraries that they need. Both follow from the options alone,
# never from what is installed.

# A name that ends in * is a pattern, for a component that older series lack.
macro(csc_enable kind)
    string(JOIN , names ${ARGN})
    list(APPEND csc_ffmpeg_flags --enable-${kind}=${names})
endmacro()

# csc_use_library(NAME FLAG...). NAME is configure's, and also a group in packages.list.
macro(csc_use_library name)
    if(NOT " ${CSC_FFMPEG_FLAGS} " MATCHES " --disable-${name} ")
        list(APPEND csc_ffmpeg_libraries ${name})
        list(APPEND csc_ffmpeg_flags --enable-${name} ${ARGN})
    endif()
endmacro()

set(csc_ffmpeg_flags --disable-doc --disable-debug)
set(csc_ffmpeg_libraries "")

if(NOT CSC_FFMPEG_COMPONENTS MATCHES "^(bare|everyday|full)$")
    message(FATAL_ERROR
        "CSC_FFMPEG_COMPONENTS is \"${CSC_FFMPEG_COMPONENTS}\", not bare, everyday or full")
endif()

if(NOT CSC_FFMPEG_COMPONENTS STREQUAL "full")
    list(APPEND csc_ffmpeg_flags --disable-everything --disable-autodetect --disable-network)
    csc_enable(protocol file pipe fd*)
    csc_enable(indev lavfi)
    csc_enable(demuxer concat image2 nut rawvideo yuv4mpegpipe)
    csc_enable(muxer framecrc framemd5 null nut rawvideo yuv4mpegpipe)
    csc_enable(decoder pam pgmyuv rawvideo wrapped_avframe)
    csc_enable(encoder rawvideo wrapped_avframe)
    csc_enable(filter color concat crop csc format hflip hstack loop null overlay pad rgbtestsrc
        setfield setparams showinfo split testsrc testsrc2 transpose trim vflip)
    # Negotiation inserts these by itself; the second between EXR's alpha and PNG's, for example.
    csc_enable(filter scale premultiply_dynamic*)
endif()

if(CSC_FFMPEG_COMPONENTS STREQUAL "everyday")
    set(both_ways aac ac3 alac bmp dnxhd dpx dvvideo exr ffv1 flac gif mjpeg mp2 mpeg1video
        mpeg2video mpeg4 pam pcm_f32be pcm_f32le pcm_s16be pcm_s16le pcm_s24be pcm_s24le pcm_s32be
        pcm_s32le pcm_u8 pfm pgm png ppm prores tiff v210)
    set(containers ac3 avi dnxhd dv flac gif h264 hevc image2 image2pipe ivf m4v matroska mjpeg mov
        mp3 mpegts mxf ogg wav)
    set(pictures bmp dpx exr jpeg pam pfm pgm png ppm tiff webp)
    list(TRANSFORM pictures REPLACE "(.+)" "image_\\1_pipe")
    list(APPEND csc_ffmpeg_flags --enable-zlib)
    csc_enable(decoder ${both_ways} dvaudio eac3 h264 hevc mp3 mp3float opus theora vorbis vp8 vp9
        webp webp_anim*)
    csc_enable(encoder ${both_ways} prores_ks)
    csc_enable(demuxer ${containers} ${pictures} aac av1 mpegps mpegvideo obu v210 webp_anim*)
    csc_enable(muxer ${containers} adts crc framehash hash md5 mp4 mpeg1system mpeg1video
        mpeg2video mpeg2vob mxf_opatom ogv webm webp)
    csc_enable(parser aac ac3 av1 bmp dnxhd dpx dvaudio flac gif h264 hevc mjpeg mpeg4video
        mpegaudio mpegvideo opus png pnm vorbis vp3 vp8 vp9 webp)
    csc_enable(bsf aac_adtstoasc extract_extradata h264_metadata h264_mp4toannexb hevc_metadata
        hevc_mp4toannexb vp9_superframe)
    csc_enable(filter aformat allrgb allyuv alphaextract alphamerge anull anullsrc aresample
        asetpts atrim blend copy extractplanes fieldorder fps gradients haldclutsrc mandelbrot
        mergeplanes nullsink nullsrc pal100bars pal75bars psnr rotate select separatefields setdar
        setpts setrange setsar settb signalstats sine smptebars smptehdbars ssim tile volume vstack
        weave yadif yuvtestsrc)
endif()

# main_package_groups in tools/scripts/main-build.sh chooses likewise, before there is a CMake.
if(NOT CSC_FFMPEG_COMPONENTS STREQUAL "bare" AND NOT CMAKE_CROSSCOMPILING)
    csc_use_library(libdav1d --enable-decoder=libdav1d)
    csc_use_library(libtheora --enable-encoder=libtheora)
    # FFmpeg's own VP9 decoder drops alpha.
    csc_use_library(libvpx --enable-encoder=libvpx_vp9 --enable-decoder=libvpx_vp9)
    # Not libwebp_anim, which would be the default, and writes one picture for frame%d.webp.
    csc_use_library(libwebp --enable-encoder=libwebp)
    if(CSC_FFMPEG_X264)
        csc_use_library(libx264 --enable-gpl --enable-encoder=libx264)
    endif()
    if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
        csc_use_library(libxcb --enable-libxcb-shape --enable-libxcb-shm --enable-libxcb-xfixes
            --enable-indev=xcbgrab)
    endif()
endif()
