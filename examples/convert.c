/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * Converts a binary PPM picture to a 4:2:0 Y4M file with libcsc alone. It is C and C++.
 *
 *     cc convert.c $(pkg-config --cflags --libs csc) -o convert
 *     ./convert picture.ppm picture.y4m
 */

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>

#include <csc.h>

static void require(int condition, const char *message)
{
    if (!condition) {
        fprintf(stderr, "convert: %s\n", message);
        exit(EXIT_FAILURE);
    }
}

static void check(CscError error)
{
    require(error == CSC_OK, csc_error_message(error));
}

/* Reads a number of the PPM header, and the one space that ends it. */
static int read_number(FILE *file)
{
    int c = getc(file), number = 0;
    for (int in_comment = 0; c == '#' || isspace(c) || (in_comment && c != EOF); c = getc(file))
        in_comment = c == '#' || (in_comment && c != '\n');
    for (; isdigit(c) && number <= CSC_MAX_DIMENSION; c = getc(file))
        number = 10 * number + c - '0';
    require(isspace(c), "the PPM header is damaged, or the picture is too large");
    return number;
}

static void *allocate_plane(CscFormat format, const CscConversion *conversion, int plane,
                            ptrdiff_t *stride, size_t *size)
{
    size_t row_bytes;
    int rows;
    check(csc_plane_size(format, conversion->width, conversion->height, plane, &row_bytes, &rows));
    void *data = calloc(rows, row_bytes);
    require(data != NULL, "out of memory");
    *stride = (ptrdiff_t)row_bytes;
    *size = rows * row_bytes;
    return data;
}

int main(int argc, char **argv)
{
    require(argc == 3, "usage: convert INPUT.ppm OUTPUT.y4m");
    FILE *in = fopen(argv[1], "rb");
    require(in != NULL, "cannot open the input");
    require(getc(in) == 'P', "the input is not a PPM picture");
    require(getc(in) == '6', "the input is not a binary PPM picture");

    /* The defaults: the datasheet's BT.601 in limited range, with chroma sited left. */
    CscConversion conversion = CSC_CONVERSION_INIT;
    conversion.source_format = CSC_FORMAT_RGB24;
    conversion.target_format = CSC_FORMAT_YUV420P;
    conversion.width = read_number(in);
    conversion.height = read_number(in);
    require(read_number(in) == 255, "the picture does not have 8-bit samples");

    CscSource source = { { NULL }, { 0 } };
    size_t rgb_size;
    void *rgb = allocate_plane(CSC_FORMAT_RGB24, &conversion, 0, &source.stride[0], &rgb_size);
    require(fread(rgb, 1, rgb_size, in) == rgb_size, "the picture is cut short");
    fclose(in);
    source.data[0] = rgb;

    CscTarget target = { { NULL }, { 0 } };
    size_t sizes[3];
    for (int p = 0; p < 3; p++)
        target.data[p] =
            allocate_plane(CSC_FORMAT_YUV420P, &conversion, p, &target.stride[p], &sizes[p]);

    CscPlan *plan;
    check(csc_plan_create(&conversion, &plan));
    check(csc_convert(plan, &source, &target));
    csc_plan_free(plan);
    free(rgb);

    FILE *out = fopen(argv[2], "wb");
    require(out != NULL, "cannot create the output");
    fprintf(out, "YUV4MPEG2 W%d H%d F25:1 Ip C420mpeg2 XCOLORRANGE=LIMITED\nFRAME\n",
            (int)conversion.width, (int)conversion.height);
    for (int p = 0; p < 3; p++) {
        fwrite(target.data[p], 1, sizes[p], out);
        free(target.data[p]);
    }
    require(!ferror(out) && fclose(out) == 0, "cannot write the output");
    return EXIT_SUCCESS;
}
