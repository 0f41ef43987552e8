package org.tsutae.agent.lsl;

import com.sun.jna.Library;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import org.jspecify.annotations.Nullable;

/** The part of liblsl's C interface that is used. */
interface Liblsl extends Library {
    int FORMAT_STRING = 3;

    double lsl_local_clock();

    int lsl_resolve_all(Pointer[] found, int most, double waitSeconds);

    Pointer lsl_create_streaminfo(String name, String type, int channels, double rateHz, int format, String sourceId);

    void lsl_destroy_streaminfo(Pointer info);

    String lsl_get_name(Pointer info);

    String lsl_get_type(Pointer info);

    String lsl_get_hostname(Pointer info);

    int lsl_get_channel_count(Pointer info);

    int lsl_get_channel_format(Pointer info);

    double lsl_get_nominal_srate(Pointer info);

    Pointer lsl_get_desc(Pointer info);

    @Nullable
    Pointer lsl_child(@Nullable Pointer element, String name);

    @Nullable
    Pointer lsl_next_sibling_n(Pointer element, String name);

    String lsl_child_value_n(Pointer element, String name);

    @Nullable
    Pointer lsl_create_inlet(Pointer info, int bufferSeconds, int longestChunk, int recover);

    void lsl_destroy_inlet(Pointer inlet);

    Pointer lsl_get_fullinfo(Pointer inlet, double timeoutSeconds, IntByReference error);

    void lsl_open_stream(Pointer inlet, double timeoutSeconds, IntByReference error);

    double lsl_time_correction(Pointer inlet, double timeoutSeconds, IntByReference error);

    double lsl_pull_sample_d(Pointer inlet, double[] values, int length, double timeoutSeconds, IntByReference error);

    NativeLong lsl_pull_chunk_d(
            Pointer inlet,
            Pointer values,
            Pointer stamps,
            NativeLong valuesLength,
            NativeLong stampsLength,
            double timeoutSeconds,
            IntByReference error);

    @Nullable
    Pointer lsl_create_outlet(Pointer info, int chunk, int buffer);

    void lsl_destroy_outlet(Pointer outlet);

    int lsl_push_sample_strt(Pointer outlet, String[] values, double stampSeconds);
}
