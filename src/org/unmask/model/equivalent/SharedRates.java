package org.unmask.model.equivalent;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.unmask.data.life.NameList;
import org.unmask.message.Text;

/**
 * The setting of shared rates, applied to one group's components.
 *
 * @param rateOf for each component, the number of its rate
 * @param names for each component, the name of its shared rate, or empty text
 * @param unknown the components in the setting that the group does not have
 */
record SharedRates(int[] rateOf, List<String> names, List<String> unknown) {
    static SharedRates of(Map<String, String> setting, List<String> components) {
        Map<String, String> byKey = new HashMap<>();
        setting.forEach((component, rate) -> byKey.put(NameList.key(component), rate));
        List<String> names = components.stream()
                .map(name -> byKey.getOrDefault(NameList.key(name), ""))
                .toList();
        List<String> keys = names.stream().map(NameList::key).toList();
        int[] rateOf = new int[components.size()];
        int rates = 0;
        for (int j = 0; j < rateOf.length; j++) {
            int first = names.get(j).isEmpty() ? j : keys.indexOf(keys.get(j));
            rateOf[j] = first == j ? rates++ : rateOf[first];
        }
        Set<String> known = components.stream().map(NameList::key).collect(Collectors.toSet());
        List<String> unknown = setting.keySet().stream()
                .filter(component -> !known.contains(NameList.key(component)))
                .sorted(Text.NATURAL_ORDER)
                .toList();
        return new SharedRates(rateOf, names, unknown);
    }
}
