package org.groundline.ui.internal;

import org.eclipse.jface.action.Action;

/** Actions for views' toolbars and menus, from lambdas. */
public final class Actions {
    private Actions() {}

    public static Action of(String label, Runnable work) {
        return new Action(label) {
            @Override
            public void run() {
                work.run();
            }
        };
    }

    public static Action of(String label, String icon, Runnable work) {
        Action action = of(label, work);
        action.setImageDescriptor(Icons.of(icon));
        action.setToolTipText(Action.removeMnemonics(label));
        return action;
    }
}
