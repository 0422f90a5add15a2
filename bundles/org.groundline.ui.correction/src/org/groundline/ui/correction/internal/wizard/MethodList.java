package org.groundline.ui.correction.internal.wizard;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.groundline.processing.Catalogue;

/** The steps and built-in recipes under their headings. An item's data is the method's name. */
final class MethodList {
    private final Tree tree;
    private final Map<TreeItem, Method> methods = new LinkedHashMap<>();

    MethodList(Composite parent, Catalogue catalogue, Method first, Consumer<Method> chosen) {
        tree = new Tree(parent, SWT.SINGLE | SWT.BORDER | SWT.V_SCROLL | SWT.NO_SCROLL);
        Map<String, TreeItem> groups = new HashMap<>();
        for (Method method : Method.all(catalogue)) {
            var item = new TreeItem(groups.computeIfAbsent(method.group(), this::heading), SWT.NONE);
            item.setText(method.title());
            item.setData(method.name());
            methods.put(item, method);
        }
        groups.values().forEach(group -> group.setExpanded(true));
        methods.forEach((item, method) -> {
            if (method.equals(first)) {
                tree.setSelection(item);
            }
        });
        tree.addListener(
                SWT.Selection,
                event -> Optional.ofNullable(methods.get(event.item)).ifPresent(chosen));
    }

    Tree control() {
        return tree;
    }

    private TreeItem heading(String title) {
        var item = new TreeItem(tree, SWT.NONE);
        item.setText(title);
        item.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        return item;
    }
}
