package org.groundline.ui.tests.support;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.extension.ExtendWith;

/** Annotates a UI test class: see {@link FreshWorkbench}. */
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(FreshWorkbench.class)
public @interface InWorkbench {}
