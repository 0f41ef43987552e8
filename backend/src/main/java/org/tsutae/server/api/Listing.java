package org.tsutae.server.api;

import java.util.List;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;

/** One page of a list, and the length of the whole. */
public record Listing<T>(List<T> items, long total) {
    private static final int MAX_SIZE = 1000;
    private static final int MAX_PAGE = 1_000_000;

    public static Pageable paging(int page, int size) {
        if (page < 0 || page > MAX_PAGE || size < 1 || size > MAX_SIZE) {
            throw new ResponseStatusException(
                    HttpStatus.BAD_REQUEST,
                    "page runs from 0 to " + MAX_PAGE + ", and size from 1 to " + MAX_SIZE + ".");
        }
        return PageRequest.of(page, size);
    }

    /** For a link on a page, where a wild number does no harm. */
    public static Pageable nearest(int page, int size) {
        return PageRequest.of(Math.max(0, Math.min(page, MAX_PAGE)), size);
    }

    public static <T> Page<T> cut(List<T> all, Pageable page) {
        return new PageImpl<>(
                all.stream().skip(page.getOffset()).limit(page.getPageSize()).toList(), page, all.size());
    }

    public static <T> Listing<T> of(Page<T> page) {
        return new Listing<>(page.getContent(), page.getTotalElements());
    }
}
