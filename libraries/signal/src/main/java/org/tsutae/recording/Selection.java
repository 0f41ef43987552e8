package org.tsutae.recording;

import java.util.List;

/** Some channels of an open recording. */
final class Selection implements OpenRecording {
    private final OpenRecording whole;
    private final Contents contents;

    Selection(OpenRecording whole, List<String> names) {
        this.whole = whole;
        Contents all = whole.contents();
        List<String> present = all.channels().stream().map(ListedChannel::name).toList();
        List<ListedChannel> chosen = names.stream()
                .map(name -> all.channels().get(ChannelNames.indexOf(name, present)))
                .distinct()
                .toList();
        contents = new Contents(all.format(), chosen, all.events(), all.start(), all.warnings());
    }

    @Override
    public Contents contents() {
        return contents;
    }

    @Override
    public List<String> unread() {
        return whole.unread();
    }

    @Override
    public BlockCursor blocks(Track track) {
        Track source = sourceOf(track);
        int[] columns =
                track.channels().stream().mapToInt(source.channels()::indexOf).toArray();
        BlockCursor blocks = whole.blocks(source);
        return () -> {
            SampleBlock block = blocks.next();
            return block == null ? null : block.only(columns);
        };
    }

    @Override
    public void close() {
        whole.close();
    }

    private Track sourceOf(Track track) {
        return whole.contents().tracks().stream()
                .filter(source -> source.timing().equals(track.timing()))
                .findFirst()
                .orElseThrow();
    }
}
