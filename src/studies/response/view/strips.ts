/** The rows of panels that take turns below the verdict. */
export const ACCURACY = { id: 'accuracy', name: 'Accuracy curves' };
export const INSPECTOR = { id: 'inspector', name: 'Step inspector' };
export const QUANTITIES = { id: 'quantity-strip', name: 'Peaks and profiles of the quantities' };
