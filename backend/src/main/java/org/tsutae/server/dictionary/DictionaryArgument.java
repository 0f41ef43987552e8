package org.tsutae.server.dictionary;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.tsutae.server.access.Absent;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.access.Viewers;

/** Opens the dictionary that a path names, so that one controller serves all three kinds. */
@Component
class DictionaryArgument implements WebMvcConfigurer, HandlerMethodArgumentResolver {
    static final String OF_SITE = "/dictionaries/{siteId}";
    static final String OF_STUDY = "/studies/{studyId}/dictionary";
    static final String OF_PATIENT = "/patients/{patientId}/dictionary";

    private final Viewers viewers;
    private final Dictionaries dictionaries;

    DictionaryArgument(Viewers viewers, Dictionaries dictionaries) {
        this.viewers = viewers;
        this.dictionaries = dictionaries;
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(this);
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == OpenDictionary.class;
    }

    @Override
    public OpenDictionary resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer model,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        Viewer viewer = viewers.current().orElseThrow(Absent::new);
        Map<?, ?> path = (Map<?, ?>) Objects.requireNonNull(
                request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE, RequestAttributes.SCOPE_REQUEST));
        if (path.containsKey("patientId")) {
            return dictionaries.ofPatient(viewer, id(path.get("patientId")));
        }
        return path.containsKey("studyId")
                ? dictionaries.ofStudy(viewer, id(path.get("studyId")))
                : dictionaries.ofSite(viewer, id(path.get("siteId")));
    }

    private static UUID id(@Nullable Object text) {
        try {
            return UUID.fromString(String.valueOf(text));
        } catch (IllegalArgumentException malformed) {
            throw new Absent();
        }
    }
}
